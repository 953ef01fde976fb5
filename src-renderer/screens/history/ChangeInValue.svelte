<script lang="ts">
  import type { Comparison } from '../../../src-main/services/compare-runs.ts';
  import type { Explanation } from '../../../src-main/services/explaining.ts';
  import type { CauseTotal } from '../../../src-main/shared/book/causes.ts';
  import { causesChart } from '../../../src-main/shared/charts/history.ts';
  import {
    CAUSE_ORDER,
    CAUSE_WORDS,
    passedOverInWords,
    paymentsInWords,
  } from '../../../src-main/shared/labels/causes.ts';
  import WaterfallChart from '../../charts/WaterfallChart.svelte';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Explained from '../../ui/Explained.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  type Row = Partial<CauseTotal> & Pick<CauseTotal, 'change'>;

  const { comparison, explanation }: { comparison: Comparison; explanation: Explanation } = $props();
  const { before, after } = $derived(comparison);
  const { causes, passedOver } = $derived(explanation);
  const { currency } = $derived(after.market);
  const chart = $derived(causesChart(causes, currency));
  const payments = $derived(paymentsInWords(explanation, (amount) => format.money(amount, currency)));

  /** In pixels. Where the chart's labels need more than is left beside the table, that goes below it. */
  const [AXIS_WIDTH, BAR_WIDTH] = [80, 70];

  const COLUMNS: Column<Row>[] = [
    { label: 'Cause, in order' },
    { label: 'Loans', numeric: true, text: ({ loans }) => (loans ? format.number(loans) : '') },
    { label: 'Change', numeric: true, text: ({ change }) => format.signed(change) },
  ];
</script>

{#each passedOver as { cause, loans } (cause)}
  <Notice tone="warning">{passedOverInWords(cause, format.count(loans, 'loan'))}</Notice>
{/each}
<div class="change" style:--chart-width="{AXIS_WIDTH + BAR_WIDTH * (chart.steps.length + 1)}px">
  <Card title={chart.title} subtitle={CAUSE_ORDER}>
    <WaterfallChart {chart} height={payments ? 240 : 280} />
    {#if payments}<p class="muted small">{payments}</p>{/if}
  </Card>
  <Card flush>
    <Table
      label="Change by cause"
      columns={COLUMNS}
      rows={causes}
      total={{ change: after.totals.value - before.totals.value }}
    >
      {#snippet cell({ cause }: Row)}
        {#if cause}<Explained help={CAUSE_WORDS[cause].help}>{CAUSE_WORDS[cause].label}</Explained>{:else}Total{/if}
      {/snippet}
    </Table>
  </Card>
</div>

<style>
  .change {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3);

    > :global(:first-child) {
      flex: 100 1 var(--chart-width);
      min-width: 0;
    }

    > :global(:last-child) {
      flex: 1 0 280px;
    }
  }
</style>
