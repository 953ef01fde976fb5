<script lang="ts">
  import { PROBABILITY_CAVEAT } from '../../../src-main/shared/labels/figures.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import BarChart from '../../charts/BarChart.svelte';
  import type { BarSeries } from '../../charts/types.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { type DimensionName, type Dimensions, groupLines } from './dimensions.ts';
  import { type Line, sumOf } from './lines.ts';
  import RiskPending from './RiskPending.svelte';
  import ShiftChart from './ShiftChart.svelte';

  interface Props {
    run: Run;
    lines: readonly Line[];
    dimensions: Dimensions;
    breakdown: DimensionName;
  }

  const HEIGHT = 130;

  let { run, lines, dimensions, breakdown = $bindable() }: Props = $props();
  const { currency } = $derived(run.market);
  const { flows, shifts } = $derived(run.totals);
  const amounts = $derived({
    formatValue: (value: number) => format.money(value, currency),
    formatTick: (value: number) => format.compact(value),
    height: HEIGHT,
  });

  const runOff = $derived<BarSeries[]>([
    { label: 'Scheduled', values: flows.map(({ scheduled }) => scheduled) },
    { label: 'Cancelled', values: flows.map(({ cancelled }) => cancelled), colour: 'amber' },
    { label: 'Defaulted', values: flows.map(({ defaulted }) => defaulted), colour: 'red' },
  ]);
  const valued = $derived(lines.filter(({ result }) => result));
  const groups = $derived(groupLines(valued, dimensions[breakdown]));
  const choices = $derived(
    (['rating', 'clause', 'maturity'] as const).map((value) => ({ value, label: dimensions[value].label })),
  );
</script>

<div>
  <Card
    title="Value if rates move"
    help="What the portfolio would be worth if all rates rose or fell by as much today."
  >
    {#if shifts}<ShiftChart {shifts} {currency} height={HEIGHT} />{:else}<RiskPending runId={run.id} />{/if}
  </Card>
  <Card title="Run-off by year" help="How the principal is expected to leave the book. {PROBABILITY_CAVEAT}">
    <BarChart
      label="Expected run-off of principal by year"
      categories={flows.map(({ year }) => format.number(year))}
      series={runOff}
      stacked
      {...amounts}
    />
  </Card>
  <Card title="Balance">
    {#snippet actions()}<Segmented label="Balance by" options={choices} bind:value={breakdown} />{/snippet}
    <BarChart
      label="Balance by {dimensions[breakdown].label.toLowerCase()}"
      categories={groups.map(({ name }) => name)}
      series={[{ label: 'Balance', values: groups.map((group) => sumOf(group.lines).balance ?? 0) }]}
      horizontal={breakdown !== 'rating'}
      {...amounts}
    />
  </Card>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
    min-height: clamp(200px, 28vh, 320px);
  }
</style>
