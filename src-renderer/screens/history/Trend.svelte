<script lang="ts">
  import { lastOfEachDate, TREND_FIGURES, trendChart } from '../../../src-main/shared/charts/history.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import type { RunSummary } from '../../../src-main/store/runs.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';

  /** How one portfolio's figures have moved. `runs` are its own, the newest first. */
  const { runs }: { runs: readonly [RunSummary, ...RunSummary[]] } = $props();
  const { portfolioName, market } = $derived(runs[0]);
  const dated = $derived(lastOfEachDate(runs.filter((run) => run.market.currency === market.currency)));
</script>

{#if dated.length < 2}
  <p class="muted">
    The trend of value, duration and prepayment speed appears once “{portfolioName}” has been valued on two dates.
  </p>
{:else}
  <h2>Trend of “{portfolioName}” <span class="muted small">The last run of each valuation date</span></h2>
  <div class="columns" style:--column="260px">
    {#each TREND_FIGURES as name (name)}
      {@const chart = trendChart(dated, name)}
      {@const lacking = dated.filter(({ totals }) => totals[name] === undefined).length}
      <Card title={chart.title} help={FIGURES[name].help}>
        {#if lacking < dated.length}<LineChart {chart} currency={market.currency} height={130} compact />{/if}
        {#if lacking > 0}<p class="muted small">Not worked out for {format.count(lacking, 'run')}.</p>{/if}
      </Card>
    {/each}
  </div>
{/if}

<style>
  h2 {
    overflow-wrap: anywhere;
  }

  span {
    margin-left: var(--space-2);
    font-weight: normal;
  }
</style>
