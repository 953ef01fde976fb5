<script lang="ts">
  import { type DimensionName, type Dimensions, groupLines } from '../../../src-main/shared/book/groups.ts';
  import { sumOf } from '../../../src-main/shared/book/lines.ts';
  import { runOffChart, shiftChart } from '../../../src-main/shared/charts/book.ts';
  import { PROBABILITY_CAVEAT } from '../../../src-main/shared/labels/figures.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import BarChart from '../../charts/BarChart.svelte';
  import LineChart from '../../charts/LineChart.svelte';
  import { region } from '../../lib/region.svelte.ts';
  import Card from '../../ui/Card.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import type { Line } from './lines.ts';
  import RiskPending from './RiskPending.svelte';

  interface Props {
    run: Run;
    lines: readonly Line[];
    dimensions: Dimensions;
    breakdown: DimensionName;
  }

  const HEIGHT = 130;

  let { run, lines, dimensions, breakdown = $bindable() }: Props = $props();
  const { currency } = $derived(run.market);
  const { shifts } = $derived(run.totals);
  const look = $derived({ currency, height: HEIGHT, compact: true });
  const valued = $derived(lines.filter(({ result }) => result));
  const groups = $derived(groupLines(valued, dimensions[breakdown], region.locale));
  const choices = $derived(
    (['rating', 'clause', 'maturity'] as const).map((value) => ({ value, label: dimensions[value].label })),
  );
</script>

<div>
  <Card
    title="Value if rates move"
    help="What the portfolio would be worth if all rates rose or fell by as much today."
  >
    {#if shifts}<LineChart chart={shiftChart(shifts, currency)} {...look} />{:else}<RiskPending runId={run.id} />{/if}
  </Card>
  <Card title="Run-off by year" help="How the principal is expected to run off. {PROBABILITY_CAVEAT}">
    <BarChart chart={runOffChart(run.totals, currency)} {...look} />
  </Card>
  <Card title="Balance">
    {#snippet actions()}<Segmented label="Balance by" options={choices} bind:value={breakdown} />{/snippet}
    <BarChart
      chart={{
        type: 'bars',
        title: `Balance by ${dimensions[breakdown].label.toLowerCase()}`,
        unit: 'money',
        categories: groups.map(({ name }) => name),
        series: [{ label: 'Balance', values: groups.map((group) => sumOf(group.lines).balance ?? 0) }],
        horizontal: breakdown !== 'rating',
      }}
      {...look}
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
