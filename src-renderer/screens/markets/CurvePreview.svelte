<script lang="ts">
  import type { Market } from '../../../src-engine/market/market.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import { curveSource } from './curve-source.ts';
  import CurveChart from './CurveChart.svelte';

  /** A curve that is not saved yet, with how it was read. */
  const { market, notices = [] }: { market: Market; notices?: readonly string[] } = $props();
  const { currency, valuationDate, curve } = $derived(market);
</script>

<Card
  title="{currency} · {format.date(valuationDate)} · {format.count(curve.points.length, 'point')}"
  subtitle={curveSource(market, notices)}
>
  <div class="columns" style:--column="320px">
    <CurveChart {market} height={190} />
    {#if notices.length > 0}
      <ul class="small" aria-label="About the curve">
        {#each notices as notice, index (index)}<li>{notice}</li>{/each}
      </ul>
    {/if}
  </div>
</Card>

<style>
  ul {
    display: grid;
    align-content: start;
    gap: var(--space-2);
    margin: 0;
    padding-left: var(--space-4);
    overflow-wrap: anywhere;
  }
</style>
