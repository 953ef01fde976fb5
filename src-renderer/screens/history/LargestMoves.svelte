<script lang="ts">
  import type { Comparison } from '../../../src-main/services/compare-runs.ts';
  import type { Explanation } from '../../../src-main/services/explaining.ts';
  import { type Cause, largestMoves, type LoanCauses, MOST_MOVES } from '../../../src-main/shared/book/causes.ts';
  import { CAUSE_WORDS } from '../../../src-main/shared/labels/causes.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  const { comparison, explanation }: { comparison: Comparison; explanation: Explanation } = $props();
  const { before, after } = $derived(comparison);
  const causes = $derived(explanation.causes.flatMap(({ cause, loans }) => (loans > 0 ? cause : [])));
  let by = $state<Cause>();
  const rows = $derived(largestMoves(explanation.moves, by));

  const options = $derived([
    { value: undefined, label: 'By all causes' },
    ...causes.map((value) => ({ value, label: `By ${CAUSE_WORDS[value].label.toLowerCase()}` })),
  ]);
  const part = (change: number | undefined): string => (change ? format.signed(change) : '');
  const columns: Column<LoanCauses>[] = $derived([
    { label: 'ID', text: ({ id }: LoanCauses) => id },
    ...(rows.some(({ borrower }) => borrower)
      ? [{ label: 'Borrower', text: ({ borrower }: LoanCauses) => borrower ?? '' }]
      : []),
    { label: `Run ${before.id}`, numeric: true, text: (loan: LoanCauses) => format.money(loan.before) },
    { label: 'Change', numeric: true, text: ({ change }: LoanCauses) => format.signed(change) },
    ...causes.map((cause) => ({
      ...CAUSE_WORDS[cause],
      numeric: true,
      text: (loan: LoanCauses) => part(loan.causes[cause]),
    })),
  ]);
</script>

<Card
  title="Loans that moved most"
  subtitle="Up to {format.number(MOST_MOVES)}, by fair value in {after.market.currency}. The workbook has every loan."
  flush
>
  {#snippet actions()}
    {#if causes.length > 1}<SelectField label="Moved most by" hideLabel {options} bind:value={by} />{/if}
  {/snippet}
  {#if rows.length > 0}
    <Table label="Loans that moved most" {columns} {rows} maxHeight={400} />
  {:else}
    <EmptyState title="No loan moved" text="Every loan has the same fair value in both runs." />
  {/if}
</Card>
