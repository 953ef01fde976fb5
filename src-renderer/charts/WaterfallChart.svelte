<script lang="ts">
  import type { ChartConfiguration, Plugin } from 'chart.js';
  import { spansOf, type WaterfallChart } from '../../src-main/shared/charts/chart.ts';
  import { format } from '../lib/format.ts';
  import Canvas from './Canvas.svelte';
  import { reading } from './readings.ts';
  import { axis, paint, token } from './theme.ts';
  import type { ChartProps } from './types.ts';

  const { chart, height }: ChartProps<WaterfallChart> = $props();
  const { title, unit } = $derived(chart);
  const bars = $derived(
    spansOf(chart).map(({ label, tone, from, to }) => ({ label, tone, value: to - from, span: [from, to] as const })),
  );
  /** A step in money is a change, and has its sign. */
  const formatValue = (value: number): string =>
    unit === 'money' ? format.signed(value) : format.reading(value, unit);
  const formatShort = (value: number): string => `${value > 0 ? '+' : ''}${format.compact(value)}`;

  /** Writes each bar's figure above it, and joins its end to the next bar. */
  const annotations: Plugin<'bar'> = {
    id: 'annotations',
    afterDatasetsDraw({ ctx, scales: { x, y } }) {
      if (!x || !y) return;
      ctx.save();
      ctx.font = `600 11.5px ${token('font')}`;
      ctx.textAlign = 'center';
      ctx.fillStyle = token('text');
      ctx.strokeStyle = token('border-strong');
      const isCrowded = bars.some(({ value }) => ctx.measureText(formatValue(value)).width + 6 > x.width / bars.length);
      const write = isCrowded && unit === 'money' ? formatShort : formatValue;
      bars.forEach(({ value, span }, index) => {
        const [text, middle, base] = [
          write(value),
          x.getPixelForValue(index),
          y.getPixelForValue(Math.max(...span)) - 6,
        ];
        // A grid line would otherwise strike the figure through.
        const width = ctx.measureText(text).width + 6;
        ctx.clearRect(middle - width / 2, base - 11, width, 14);
        ctx.fillText(text, middle, base);
        if (index === bars.length - 1) return;
        ctx.globalCompositeOperation = 'destination-over';
        ctx.beginPath();
        ctx.moveTo(x.getPixelForValue(index), y.getPixelForValue(span[1]));
        ctx.lineTo(x.getPixelForValue(index + 1), y.getPixelForValue(span[1]));
        ctx.stroke();
        ctx.globalCompositeOperation = 'source-over';
      });
      ctx.restore();
    },
  };

  function configure(): ChartConfiguration<'bar'> {
    const categories = axis({});
    return {
      type: 'bar',
      data: {
        // Long names break before their last word, since the axis neither turns nor skips them.
        labels: bars.map(({ label }) => (label.length > 11 ? label.split(/ (?=\S+$)/) : label)),
        datasets: [
          {
            data: bars.map(({ span }): [number, number] => [...span]),
            backgroundColor: bars.map(({ tone }) => paint(tone)),
            borderRadius: 2,
            borderSkipped: false,
            maxBarThickness: 56,
          },
        ],
      },
      options: {
        layout: { padding: { top: 18 } },
        events: [],
        scales: {
          x: { ...categories, ticks: { ...categories.ticks, autoSkip: false } },
          y: axis({ format: (value) => format.tick(value, unit), grid: true }),
        },
      },
      plugins: [annotations],
    };
  }

  const readings = $derived([reading(title, bars, ({ label, value }) => `${label}: ${formatValue(value)}`)]);
</script>

<Canvas label={chart.altText ?? chart.title} {configure} legend={[]} {readings} {height} />
