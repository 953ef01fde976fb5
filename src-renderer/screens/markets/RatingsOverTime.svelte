<script lang="ts">
  import type { RatingReport } from '../../../src-main/analysis/migration-report.ts';
  import type { BarSeries } from '../../../src-main/shared/charts/chart.ts';
  import BarChart from '../../charts/BarChart.svelte';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import SelectField from '../../ui/SelectField.svelte';

  const { ratings }: { ratings: readonly RatingReport[] } = $props();
  const YEARS = 15;
  let chosen = $state<string>();

  const found = $derived(ratings.findIndex(({ name }) => name === chosen));
  const own = $derived(found < 0 ? ratings.length >> 1 : found);
  const { name, chances } = $derived(ratings[own] ?? { name: '', chances: [] });
  const years = $derived(chances.slice(1, YEARS + 1));

  /** A stack that passed 100% by a rounding error would stretch the axis. */
  const roundedDown = (chance: number): number => Math.floor(chance * 1e6) / 1e6;
  /** The chance, in each year, of the states from `from` up to but not including `to`. Default is the last state. */
  const between = (from: number, to: number): number[] =>
    years.map((states) => roundedDown(states.slice(from, to).reduce((sum, chance) => sum + chance, 0)));
  const series = $derived<BarSeries[]>([
    { label: 'Upgraded', tone: 'good', values: between(0, own) },
    { label: name, tone: 'accent', values: between(own, own + 1) },
    { label: 'Downgraded', tone: 'warm', values: between(own + 1, ratings.length) },
    { label: 'In default', tone: 'bad', values: between(ratings.length, Infinity) },
  ]);
</script>

<Card title="Ratings over time" subtitle="Where a borrower rated {name} today stands, as priced. It is not a forecast.">
  {#snippet actions()}
    <SelectField
      label="Rating today"
      hideLabel
      options={ratings.map((rating) => ({ value: rating.name, label: rating.name }))}
      value={name}
      onchange={(rating: string) => (chosen = rating)}
    />
  {/snippet}
  <BarChart
    chart={{
      type: 'bars',
      title: 'Ratings over time',
      unit: 'share',
      categoryTitle: 'Years from now',
      categories: years.map((_, index) => format.number(index + 1)),
      series,
    }}
    height={270}
  />
</Card>
