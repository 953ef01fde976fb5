<script lang="ts">
  import { rateOf } from '../../../src-main/shared/book/lines.ts';
  import { CHANCE_WITHIN_YEAR, LIKELY_FROM } from '../../../src-main/shared/labels/call-list.ts';
  import { FIGURES, PROBABILITY_CAVEAT } from '../../../src-main/shared/labels/figures.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Column } from '../../ui/types.ts';
  import { clauseText, rateText } from './columns.ts';
  import type { Line } from './lines.ts';
  import LoanList from './LoanList.svelte';
  import { sortLines } from './query.ts';

  interface Props {
    /** The loans that are likely to refinance. */
    lines: readonly Line[];
    currency: string;
    onopen: (line: Line) => void;
    onshowall: () => void;
  }

  const { lines, currency, ...handlers }: Props = $props();
  const threshold = format.percent(LIKELY_FROM, 0);

  const columns: Column<Line>[] = [
    { ...FIGURES.balance, numeric: true, text: ({ result }) => format.money(result?.balance) },
    { label: 'Rate', numeric: true, text: (line) => rateText(rateOf(line)) },
    { label: 'Clause', text: ({ terms }) => clauseText(terms.prepayment) },
    {
      ...CHANCE_WITHIN_YEAR,
      numeric: true,
      text: ({ result }) => format.percent(result?.cancelWithinYear, 0),
    },
    { ...FIGURES.gainWithinYear, numeric: true, text: ({ result }) => format.money(result?.gainWithinYear) },
  ];
</script>

{#if lines.length === 0}
  <Card>
    <EmptyState
      title="Nobody to call"
      text="No borrower stands to gain with a chance of {threshold} or more of prepaying within a year. Value again when rates have fallen."
    />
  </Card>
{:else}
  <LoanList
    title="Borrowers who gain most by prepaying within a year"
    subtitle="From a chance of {threshold}. Amounts in {currency}. {PROBABILITY_CAVEAT}"
    lines={sortLines(lines, ({ result }) => result?.gainWithinYear, true)}
    {columns}
    {...handlers}
  />
{/if}
