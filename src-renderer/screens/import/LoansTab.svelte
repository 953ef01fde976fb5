<script lang="ts">
  import { LOAN_FIELD_NAMES, LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
  import type { LoanRow } from '../../../src-engine/loans/loan.ts';
  import type { ImportPreview } from '../../../src-main/services/importing.ts';
  import { BLANK } from '../../../src-main/shared/format.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import { termText } from '../book/term-text.ts';

  const { preview, currency }: { preview: ImportPreview; currency: string } = $props();
  const { firstLoans, loanCount, totals } = $derived(preview);

  function columnOf(field: LoanField): Column<LoanRow> {
    const { label, kind } = LOAN_FIELDS[field];
    const numeric = ['money', 'percent', 'price', 'months'].includes(kind);
    return { label, numeric, text: ({ loan }) => (loan[field] === undefined ? BLANK : termText(field, loan[field])) };
  }

  const columns = $derived<Column<LoanRow>[]>([
    { label: 'Row', numeric: true, text: ({ row }) => String(row) },
    ...LOAN_FIELD_NAMES.filter((field) => firstLoans.some(({ loan }) => loan[field] !== undefined)).map(columnOf),
  ]);
  const title = $derived(
    firstLoans.length < loanCount
      ? `The first ${format.number(firstLoans.length)} of ${format.count(loanCount, 'loan')}, as read`
      : `${format.count(loanCount, 'loan')}, as read`,
  );
  const outstanding = $derived(
    totals.balance === undefined ? '' : ` and ${format.money(totals.balance, currency, 2)} in stated balances`,
  );
</script>

{#if loanCount === 0}
  <p class="muted">
    {preview.questions.length > 0 ? 'The loans appear once the above is settled.' : 'No row could be read as a loan.'}
  </p>
{:else}
  <div>
    <Card
      {title}
      subtitle="In all, {format.money(
        totals.principal,
        currency,
        2,
      )} lent{outstanding}. Check that against your own totals."
      flush
    >
      <Table label="Loans as read" {columns} rows={firstLoans} maxHeight={Math.max(280, innerHeight - 360)} />
    </Card>
  </div>
{/if}

<style>
  div {
    white-space: nowrap;
  }
</style>
