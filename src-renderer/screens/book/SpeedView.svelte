<script lang="ts">
  import { type DimensionName, type Dimensions, groupLines, tagsIn } from '../../../src-main/shared/book/groups.ts';
  import { type Sum, sumOf } from '../../../src-main/shared/book/lines.ts';
  import { speedByShiftChart, speedByYearChart } from '../../../src-main/shared/charts/book.ts';
  import { FIGURES, PROBABILITY_CAVEAT } from '../../../src-main/shared/labels/figures.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import BarChart from '../../charts/BarChart.svelte';
  import LineChart from '../../charts/LineChart.svelte';
  import { format } from '../../lib/format.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Card from '../../ui/Card.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import type { Line } from './lines.ts';
  import RiskPending from './RiskPending.svelte';

  /** How fast a book is expected to prepay: by year, if rates move, and by group. */
  const { run, lines, dimensions }: { run: Run; lines: readonly Line[]; dimensions: Dimensions } = $props();

  type Row = Sum & { readonly name: string; readonly loans: number };

  const HEIGHT = 200;
  const byYear = $derived(speedByYearChart(run.totals));
  const byShift = $derived(speedByShiftChart(run.totals));
  const valued = $derived(lines.filter(({ result }) => result));
  const choices = $derived([...tagsIn(lines), 'rateType', 'clause', 'rating'] as const);
  let by = $derived<DimensionName>(choices[0]);
  const rows = $derived(
    groupLines(valued, dimensions[by], region.locale).map((group): Row => ({
      name: group.name,
      loans: group.lines.length,
      ...sumOf(group.lines),
    })),
  );
  const columns = $derived<Column<Row>[]>([
    { label: dimensions[by].label, text: ({ name }: Row) => name },
    { label: 'Loans', numeric: true, text: ({ loans }: Row) => format.number(loans) },
    { label: 'Rate', numeric: true, text: ({ rate }: Row) => format.percent(rate) },
    ...(['balance', 'price', 'duration', 'firstYearCpr'] as const).map((name) => ({
      ...FIGURES[name],
      numeric: true,
      text: (row: Row) => format.figure(row[name], FIGURES[name].unit),
    })),
  ]);
</script>

<div class="columns">
  {#if byYear}
    <Card title={byYear.title} help="Of what is outstanding at each year’s start. {PROBABILITY_CAVEAT}">
      <BarChart chart={byYear} height={HEIGHT} />
    </Card>
  {/if}
  <Card title="First-year speed if rates move" help="If all rates rose or fell by as much today.">
    {#if byShift}<LineChart chart={byShift} height={HEIGHT} />{:else}<RiskPending runId={run.id} />{/if}
  </Card>
</div>
<Card title="Speed by group" flush>
  {#snippet actions()}
    <Segmented
      label="Speed by"
      options={choices.map((value) => ({ value, label: dimensions[value].label }))}
      bind:value={by}
    />
  {/snippet}
  <Table label="Speed by group" {columns} {rows} maxHeight={420} />
</Card>
