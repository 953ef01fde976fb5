<script lang="ts">
  import type { ChartConfiguration } from 'chart.js';
  import { type BarChart, toneOf } from '../../src-main/shared/charts/chart.ts';
  import { format } from '../lib/format.ts';
  import Canvas from './Canvas.svelte';
  import { reading } from './readings.ts';
  import { axis, type LegendEntry, paint, tooltipLook } from './theme.ts';
  import type { ChartProps } from './types.ts';

  const { chart, currency, height, compact }: ChartProps<BarChart> = $props();
  const { categories, series, horizontal, unit } = $derived(chart);
  const stacked = $derived(series.length > 1);
  const formatValue = (value: number): string => format.reading(value, unit, currency);

  function configure(): ChartConfiguration<'bar'> {
    const [along, across] = horizontal ? (['y', 'x'] as const) : (['x', 'y'] as const);
    return {
      type: 'bar',
      data: {
        labels: [...categories],
        datasets: series.map((one, index) => ({
          label: one.label,
          data: [...one.values],
          backgroundColor: paint(toneOf(one, index)),
          borderRadius: stacked ? 0 : 2,
          maxBarThickness: horizontal ? 18 : 36,
        })),
      },
      options: {
        indexAxis: along,
        interaction: { mode: 'index', axis: along, intersect: false },
        scales: {
          [along]: { ...axis({ title: compact ? undefined : chart.categoryTitle }), stacked },
          [across]: {
            ...axis({
              title: compact ? undefined : chart.valueTitle,
              format: (value) => format.tick(value, unit),
              grid: true,
            }),
            stacked,
            max: chart.most,
          },
        },
        plugins: {
          tooltip: {
            ...tooltipLook(),
            callbacks: { label: ({ dataset, raw }) => `${dataset.label ?? ''}: ${formatValue(Number(raw))}` },
          },
        },
      },
    };
  }

  const legend = $derived(
    series.map((one, index): LegendEntry => ({ label: one.label, tone: toneOf(one, index), mark: 'box' })),
  );
  const readings = $derived(
    series.map(({ label, values }) =>
      reading(label, values, (value, index) => `${categories[index] ?? ''}: ${formatValue(value)}`),
    ),
  );
</script>

<Canvas label={chart.altText ?? chart.title} {configure} {legend} {readings} {height} />
