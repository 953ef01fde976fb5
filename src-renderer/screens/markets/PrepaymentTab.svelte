<script lang="ts">
  import Target from '@lucide/svelte/icons/target';
  import { withProductBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
  import { PRESET_NAMES } from '../../../src-engine/loans/behaviour/presets.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import type { PrepaymentFit } from '../../../src-engine/market/fits.ts';
  import { sCurveChart } from '../../../src-main/shared/charts/book.ts';
  import type { Line } from '../../../src-main/shared/charts/chart.ts';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import { format } from '../../lib/format.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Tile from '../../ui/Tile.svelte';
  import Tiles from '../../ui/Tiles.svelte';
  import { updatePortfolio } from '../portfolios/actions.ts';
  import type { TabProps } from './actions.ts';

  const { market, onimport }: TabProps = $props();
  const NOTES = {
    barrier: 'of the balance',
    barrierSpread: 'either way',
    attention: 'a year',
    passiveShare: 'of borrowers',
    cpr: 'a year',
  };
  const fit = $derived(market.prepaymentFit);
  const fitted = $derived((Object.keys(NOTES) as (keyof typeof NOTES)[]).filter((field) => fit?.[field] !== undefined));

  function linesOf({ points }: PrepaymentFit): Line[] {
    return [
      { label: 'Fit', points: points.map(({ incentive: x, model: y }) => ({ x, y })) },
      {
        label: 'Observed',
        dotted: true,
        tone: 'warm',
        points: points.map(({ incentive: x, observed: y }) => ({ x, y })),
      },
    ];
  }

  function adopt({ id, name, behaviour: book }: Portfolio, found: PrepaymentFit): Promise<void> {
    const rounded = { ...found, barrier: Number(found.barrier.toFixed(4)), cpr: Number(found.cpr.toFixed(4)) };
    const behaviour = withProductBehaviour(book, undefined, rounded);
    return updatePortfolio(id, { behaviour }, `“${name}” now uses this behaviour.`);
  }
</script>

{#if fit}
  {@const { rating, termMonths, amortization } = fit.loan}
  <Tiles>
    {#each fitted as field (field)}
      <Tile
        label={LOAN_FIELDS[field].label}
        help={LOAN_FIELDS[field].help}
        text={format.percent(fit[field])}
        note={NOTES[field]}
      />
    {/each}
    <Tile
      label="Typical error"
      text={format.percent(fit.rmsError, 1)}
      note="of the loans a year"
      help="The root mean square of the gaps between the fit and the observed rates."
    />
  </Tiles>
  <Card
    title="Prepayments by rate incentive"
    subtitle="{fit.source} Fitted for an open {rating} {amortization} loan with {termMonths} months left, {fit.from
      ? `from the preset ${PRESET_NAMES[fit.from]}`
      : `by the ${fit.behaviour} rule alone`}."
  >
    <LineChart chart={sCurveChart(linesOf(fit))} height={280} />
    <div class="row">
      <p class="muted">No loan follows this behaviour until a portfolio takes it over.</p>
      <span class="push"><Button icon={Target} onclick={() => onimport('prepayments')}>Fit again</Button></span>
      <Menu
        label="Use in a portfolio"
        disabled={!portfolios.value?.length}
        items={(portfolios.value ?? []).map((portfolio) => ({
          label: portfolio.name,
          onselect: () => adopt(portfolio, fit),
        }))}
      />
    </div>
  </Card>
{:else}
  <EmptyState
    icon={Target}
    title="How do your borrowers behave?"
    text="Give the share of your loans that prepaid in a year, by how far their rate stood above the going rate. Loanwright finds the behaviour that comes closest."
  >
    <Button variant="primary" onclick={() => onimport('prepayments')}>Fit to prepayment rates</Button>
  </EmptyState>
{/if}
