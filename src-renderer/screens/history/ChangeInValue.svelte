<script lang="ts">
  import type { Comparison } from '../../../src-main/services/compare-runs.ts';
  import WaterfallChart from '../../charts/WaterfallChart.svelte';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Tile from '../../ui/Tile.svelte';
  import EngineChanged from './EngineChanged.svelte';

  const { comparison }: { comparison: Comparison } = $props();
  const { before, after, added, gone, rest, differing, engineChange } = $derived(comparison);
  const money = (change: number): string => format.change(change, after.market.currency);

  const INPUTS: Readonly<Record<Comparison['differing'][number], string>> = {
    market: 'market',
    behaviour: 'default behaviour',
    settings: 'simulation settings',
    shockSizes: 'shock sizes',
    version: 'version of Loanwright',
  };

  const parts = $derived([
    { ...added, label: 'Loans added', help: 'The value of the loans that only the later run has, matched by ID.' },
    { ...gone, label: 'Loans gone', help: 'The value of the loans that were deleted, matured or could not be valued.' },
    {
      ...rest,
      label: 'The rest',
      help: 'The change in the loans that both runs have: market, time, payments and edits.',
    },
  ]);
  const inputs = $derived(
    differing.length === 0
      ? 'Both runs had the same market and assumptions.'
      : `The runs differ in their ${format.list(differing.map((input) => INPUTS[input]))}.`,
  );
</script>

{#if engineChange}<EngineChanged change={engineChange} currency={after.market.currency} />{/if}
<div class="change">
  <div class="tiles">
    <Tile
      label="Change in fair value"
      help="The later run’s fair value less the earlier one’s. The three parts add up to it."
      text={money(after.totals.value - before.totals.value)}
      note="to {format.money(after.totals.value, after.market.currency)}"
      tone="accent"
    />
    {#each parts as { label, help, change, loans } (label)}
      <Tile {label} {help} text={money(change)} note={format.count(loans, 'loan')} />
    {/each}
  </div>
  <Card title="Where the change comes from" subtitle={inputs}>
    <WaterfallChart
      chart={{
        type: 'waterfall',
        title: 'The change in fair value, split into its parts',
        unit: 'money',
        steps: parts.map(({ label, change }) => ({ label, value: change })),
        totalLabel: 'Change',
      }}
      height={150}
    />
  </Card>
</div>

<style>
  .change,
  .tiles {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
