<script lang="ts">
  import type { Comparison } from '../../../src-main/services/compare-runs.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Explained from '../../ui/Explained.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  interface Row {
    readonly label: string;
    readonly help?: string;
    readonly text: (run: Run) => string;
    readonly change?: string;
  }

  const NAMES = [
    'balance',
    'undrawn',
    'value',
    'accruedInterest',
    'price',
    'optionValue',
    'expectedLife',
    'duration',
    'convexity',
    'dv01',
  ] as const;

  const { comparison }: { comparison: Comparison } = $props();
  const { before, after } = $derived(comparison);

  const rows: Row[] = $derived([
    { label: 'Valuation date', text: ({ market }: Run) => format.date(market.valuationDate) },
    {
      label: 'Loans',
      text: ({ totals }: Run) => format.number(totals.loans),
      change: format.signed(after.totals.loans - before.totals.loans),
    },
    ...NAMES.filter((name) => name !== 'undrawn' || before.totals.undrawn + after.totals.undrawn > 0).map((name) => {
      const { label, help, unit } = FIGURES[name];
      const digits = unit === 'money' ? 0 : 2;
      const [from, to] = [before.totals[name], after.totals[name]];
      return {
        label: unit === 'years' ? `${label}, years` : label,
        help,
        text: ({ totals }: Run) => format.number(totals[name], digits),
        change: format.signed(from === undefined || to === undefined ? undefined : to - from, digits),
      };
    }),
  ]);
  const columns: Column<Row>[] = $derived([
    { label: `Amounts in ${after.market.currency}` },
    ...[before, after].map((run) => ({ label: `Run ${run.id}`, numeric: true, text: (row: Row) => row.text(run) })),
    { label: 'Change', numeric: true, text: ({ change }: Row) => change ?? '' },
  ]);
  const origin = ({ portfolioName, marketName }: Run): string => `${portfolioName} on ${marketName}`;
</script>

<Card title="Side by side" subtitle={[...new Set([before, after].map(origin))].join(', then ')} flush>
  <Table label="The two runs side by side" {columns} {rows}>
    {#snippet cell({ label, help }: Row)}
      {#if help}<Explained {help}>{label}</Explained>{:else}{label}{/if}
    {/snippet}
  </Table>
</Card>
