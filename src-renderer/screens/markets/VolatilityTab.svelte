<script lang="ts">
  import Target from '@lucide/svelte/icons/target';
  import { untrack } from 'svelte';
  import type { FittedQuote } from '../../../src-engine/market/fits.ts';
  import { MOST_HULL_WHITE_VOLATILITY, volatilityWarning } from '../../../src-engine/market/rate-model.ts';
  import { swaptionName } from '../../../src-main/shared/labels/swaptions.ts';
  import { api, json } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column, Fact } from '../../ui/types.ts';
  import { editDynamics, type TabProps } from './actions.ts';
  import HeatMap from './HeatMap.svelte';
  import ModelCard from './ModelCard.svelte';
  import SavedNumber from './SavedNumber.svelte';
  import SourceLine from './SourceLine.svelte';

  const { market, save, onimport }: TabProps = $props();
  const level = new Latest<{ volatilityBp: number }>();
  $effect(() => {
    const body = { market };
    void untrack(() => level.run(() => json(api.markets.volatility.$post({ json: body }))));
  });

  const { fit } = $derived(market);
  const quotes = $derived(fit?.quotes ?? []);
  const simulated = $derived(quotes.filter(({ simulatedBp }) => simulatedBp !== undefined));
  const bp = (figure: number | undefined): string => `${format.number(figure, 2)} bp`;

  const errors = $derived<Fact[]>([
    { label: 'Typical error', text: bp(fit?.rmsErrorBp), help: 'The root mean square over the fitted quotes.' },
    { label: 'Largest error', text: bp(fit?.maxErrorBp), help: 'Among the fitted quotes.' },
  ]);
  const columns: Column<FittedQuote>[] = [
    { label: 'Swaption', help: 'Its expiry, and the length of its swap.', text: swaptionName },
    { label: 'Quote', numeric: true, text: ({ marketBp }) => bp(marketBp) },
    { label: 'Fit', help: 'By the formula that the fit uses.', numeric: true, text: ({ modelBp }) => bp(modelBp) },
    {
      label: 'Simulation',
      help: 'On the kind of scenarios that value your loans, with its standard error.',
      numeric: true,
      text: ({ simulatedBp, standardErrorBp }) => `${format.number(simulatedBp, 2)} ± ${bp(standardErrorBp)}`,
    },
  ];
</script>

<SourceLine {market} {save} part="rateModel">
  <Button icon={Target} onclick={() => onimport('swaptions')}>Calibrate to swaptions</Button>
</SourceLine>
{#if level.error}<Notice tone="danger">{level.error.message}</Notice>{/if}
{#each volatilityWarning(market.rateModel) as warning (warning)}<Notice tone="warning">{warning}</Notice>{/each}
<div class="columns">
  <Card title="How much rates move" subtitle="The more they do, the higher the prepayment option cost.">
    <div class="fields" style:--column="190px">
      <SavedNumber
        label="Volatility"
        help="How far the five-year swap rate typically moves in a year, over the next five years."
        note={fit ? 'Typing a figure replaces the calibration.' : 'Type your own, or calibrate.'}
        unit="bp a year"
        placeholder={level.pending ? 'Working it out…' : undefined}
        digits={1}
        min={0}
        max={market.rateModel.type === 'hullWhite' ? MOST_HULL_WHITE_VOLATILITY * 1e4 : 1000}
        value={level.value?.volatilityBp}
        onsave={(volatilityBp: number) => save('Volatility saved.', editDynamics({ volatilityBp }))}
      />
      {#if fit}<Facts facts={errors} />{/if}
    </div>
  </Card>
  {#if simulated.length > 0}
    <Card title="Check by simulation" flush><Table label="Check by simulation" {columns} rows={simulated} /></Card>
  {/if}
</div>
{#if quotes.length > 0}<HeatMap {quotes} />{/if}
<ModelCard {market} {save} />
