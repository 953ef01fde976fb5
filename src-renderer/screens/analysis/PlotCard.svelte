<script lang="ts">
  import type { Plot } from '../../../src-main/shared/charts/chart.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import Card from '../../ui/Card.svelte';

  const { plot, currency, height }: { plot: Plot; currency: string; height: number } = $props();
</script>

<Card title={plot.title} subtitle={plot.help}>
  <LineChart chart={{ ...plot, type: 'line' }} {currency} {height} />
</Card>
