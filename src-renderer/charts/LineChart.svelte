<script lang="ts">
  import type { ChartConfiguration, ChartDataset, Scale } from 'chart.js';
  import { formatDate } from '../../src-engine/dates/calendar.ts';
  import { type Line, type LineChart, type Range, toneOf, TONES } from '../../src-main/shared/charts/chart.ts';
  import { format } from '../lib/format.ts';
  import Canvas from './Canvas.svelte';
  import { reading } from './readings.ts';
  import { axis, type LegendEntry, paint, tooltipLook } from './theme.ts';
  import type { ChartProps } from './types.ts';

  const { chart, currency, height, compact }: ChartProps<LineChart> = $props();
  const { lines, ranges = [], unit } = $derived(chart);
  const formatX = (x: number): string => (chart.x.isDate ? format.date(formatDate(x)) : format.tick(x, chart.x.unit));
  const formatY = (y: number): string => format.reading(y, unit, currency);
  /** Lines beyond the colours are dashed, so that no two look alike. */
  const isDashed = ({ dashed }: Line, index: number): boolean => dashed === true || index >= TONES.length;

  function line(one: Line, index: number): ChartDataset<'line'> {
    const ink = paint(toneOf(one, index));
    return {
      label: one.label,
      data: one.points.map(({ x, y }) => ({ x, y })),
      borderColor: ink,
      backgroundColor: ink,
      borderWidth: 2,
      borderDash: isDashed(one, index) ? [5, 4] : [],
      showLine: !one.dotted,
      pointRadius: one.dotted || chart.x.isDate || one.points.length === 1 ? 2.5 : 0,
    };
  }

  function edges({ label, points }: Range): ChartDataset<'line'>[] {
    return (['low', 'high'] as const).map((edge) => ({
      label: `${label}, ${edge}`,
      data: points.map((point) => ({ x: point.x, y: point[edge] })),
      backgroundColor: paint('accent', 0.16),
      borderWidth: 0,
      pointRadius: 0,
      fill: edge === 'high' && '-1',
    }));
  }

  /** The ticks stay on round numbers, while the axis runs only as far as the points do. */
  function endAtData(scale: Scale): void {
    const { min, max } = scale.getMinMax(false);
    if (!(min < max)) return;
    const slack = (max - min) * 1e-9;
    if (chart.x.isDate) scale.ticks = [min, max].map((value) => ({ value }));
    scale.ticks = scale.ticks.filter(({ value }) => value >= min - slack && value <= max + slack);
    Object.assign(scale, { min, max });
  }

  function configure(): ChartConfiguration<'line'> {
    return {
      type: 'line',
      data: { datasets: [...lines.map(line), ...ranges.flatMap(edges)] },
      options: {
        interaction: { mode: 'nearest', axis: 'x', intersect: false },
        scales: {
          x: {
            ...axis({ title: compact ? undefined : chart.x.title, format: formatX }),
            type: 'linear',
            afterBuildTicks: endAtData,
          },
          y: {
            ...axis({ title: compact ? undefined : chart.valueTitle, format: (y) => format.tick(y, unit), grid: true }),
            beginAtZero: chart.fromZero,
          },
        },
        plugins: {
          tooltip: {
            ...tooltipLook(),
            callbacks: {
              title: ([item]) => formatX(item?.parsed.x ?? 0),
              label: ({ dataset, parsed }) => `${dataset.label ?? ''}: ${formatY(parsed.y ?? 0)}`,
            },
          },
        },
      },
    };
  }

  const legend = $derived<LegendEntry[]>([
    ...lines.map((one, index): LegendEntry => {
      const mark = one.dotted ? 'box' : isDashed(one, index) ? 'dashed' : 'line';
      return { label: one.label, tone: toneOf(one, index), mark };
    }),
    ...ranges.map(({ label }): LegendEntry => ({ label, tone: 'accent', mark: 'band' })),
  ]);
  const readings = $derived([
    ...lines.map(({ label, points }) => reading(label, points, ({ x, y }) => `${formatX(x)}: ${formatY(y)}`)),
    ...ranges.map(({ label, points }) =>
      reading(label, points, ({ x, low, high }) => `${formatX(x)}: ${formatY(low)} to ${formatY(high)}`),
    ),
  ]);
</script>

<Canvas label={chart.altText ?? chart.title} {configure} {legend} {readings} {height} />
