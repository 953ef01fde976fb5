<script lang="ts">
  import { parseDate } from '../../../src-engine/dates/calendar.ts';
  import { continuousRate, discountCurve, pointTimes } from '../../../src-engine/market/curve.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import type { Line } from '../../../src-main/shared/charts/chart.ts';
  import LineChart from '../../charts/LineChart.svelte';

  const { market, height }: { market: Market; height: number } = $props();

  const SAMPLES = 200;

  const lines = $derived.by((): Line[] => {
    const today = parseDate(market.valuationDate);
    const [discount, times] = [
      discountCurve(today, market.curve.points),
      pointTimes(today, market.curve.points, 'curve'),
    ];
    const evenly = Array.from({ length: SAMPLES }, (_, k) => ((k + 1) / SAMPLES) * (times.at(-1) ?? 0));
    const zeros = [...times, ...evenly].sort((a, b) => a - b).map((x) => ({ x, y: continuousRate(discount, 0, x) }));
    const forwards = times.flatMap((to, index) => {
      const from = times[index - 1] ?? 0;
      return [from, to].map((x) => ({ x, y: continuousRate(discount, from, to) }));
    });
    return [
      { label: 'Zero rate', points: zeros },
      { label: 'Forward rate', points: forwards },
    ];
  });
</script>

<LineChart
  chart={{
    type: 'line',
    title: 'Zero and forward rates',
    unit: 'percent',
    x: { title: 'Years', unit: 'years' },
    lines,
  }}
  {height}
/>
