<script lang="ts">
  import { hasMadeUpCurve } from '../../../src-engine/market/parts.ts';
  import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { format } from '../../lib/format.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import FileDrop from '../../ui/FileDrop.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import BuildDialog from '../markets/BuildDialog.svelte';
  import { curveSource } from '../markets/curve-source.ts';
  import type { MonthEnd } from './month-end.svelte.ts';

  const { monthEnd }: { monthEnd: MonthEnd } = $props();
  const { base, curve, curveFiles, existing } = $derived(monthEnd);
  let isAsking = $state(false);

  const isNewer = ({ market }: StoredMarket): boolean =>
    market.currency === base.market.currency &&
    !hasMadeUpCurve(market) &&
    market.valuationDate > base.market.valuationDate;
  const newer = $derived(markets.value?.filter(isNewer) ?? []);
  const built = $derived(existing ? undefined : curve.value);
</script>

<Card title="New curve" subtitle="Volatility, ratings, margins and the rest carry over from “{base.name}”.">
  <div class="stack">
    <FileDrop
      label="Curve file"
      note="Drop the new month’s curve here, as downloaded."
      multiple
      compact={curveFiles.length > 0}
      onfiles={(files: File[]) => monthEnd.readCurve(files)}
    />
    {#if curve.pending}
      <Progress label="Reading the curve" progress={curve.progress} oncancel={curve.cancel} />
    {:else if curve.error && !existing}
      <Notice tone="warning">{curve.error.message}</Notice>
    {:else if built}
      <p class="small">{curveSource(built.market, built.notices)}</p>
    {/if}
    <div class="row">
      <Button small onclick={() => (isAsking = true)}>
        {curveFiles.length === 0 ? 'Paste or type it…' : built ? 'Change its date or reading…' : 'Say how to read it…'}
      </Button>
    </div>
    {#if newer.length > 0}
      <SelectField
        label="Or use a market that is already there"
        options={[
          { value: undefined, label: 'None: use the new curve' },
          ...newer.map(({ id, name, market }) => ({
            value: id,
            label: `${name} (${format.date(market.valuationDate)})`,
          })),
        ]}
        value={existing?.id}
        onchange={(id: number | undefined) => monthEnd.useExisting(newer.find((market) => market.id === id))}
      />
    {/if}
  </div>
</Card>

{#if isAsking}
  <BuildDialog
    title="New curve"
    action="Use this curve"
    roles={['curve']}
    given={{ curve: curveFiles }}
    answers={(built ?? base).market.curveReading}
    {base}
    date={monthEnd.usualDate}
    onbuilt={(made: BuiltMarket) => monthEnd.useBuilt(made)}
    onclose={() => (isAsking = false)}
  />
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
