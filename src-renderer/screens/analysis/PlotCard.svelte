<script lang="ts">
  import type { Plot, PlotUnit } from '../../../src-main/analysis/charts/plot.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import { COLOURS, type Formatter } from '../../charts/theme.ts';
  import type { LineSeries } from '../../charts/types.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';

  const { plot, currency, height }: { plot: Plot; currency: string; height: number } = $props();

  /** How a reading is written, and how a tick on the axis is. */
  const WRITERS: Readonly<Record<PlotUnit, { reading: Formatter; tick: Formatter }>> = {
    years: { reading: (value) => format.years(value, 2), tick: (value) => format.plain(value, 2) },
    percent: { reading: (value) => format.percent(value), tick: format.share },
    basisPoints: {
      reading: (value) => format.basisPoints(value, 2),
      tick: (value) => `${format.plain(value * 1e4, 2)} bp`,
    },
    money: { reading: (value) => format.money(value, currency), tick: (value) => format.compact(value, currency) },
  };

  // Lines beyond the colours are dashed, so that no two look alike.
  const series = $derived(
    plot.lines.map(({ label, points, dashed }, at): LineSeries => ({
      label,
      points,
      style: dashed === true || at >= COLOURS.length ? 'dashed' : 'solid',
    })),
  );
</script>

<Card title={plot.title} subtitle={plot.help}>
  <LineChart
    label={plot.title}
    {series}
    bands={plot.ranges}
    xTitle={plot.x.title}
    formatX={WRITERS[plot.x.unit].tick}
    formatY={WRITERS[plot.unit].reading}
    formatTick={WRITERS[plot.unit].tick}
    {height}
  />
</Card>
