<script lang="ts">
  import type { AssumptionUse } from '../../../src-engine/loans/assumptions.ts';
  import type { BookBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import { BASIS_WORDS, VARIES } from '../../../src-main/shared/labels/assumptions.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import { defaultsUsed, importAssumptions } from './assumptions.ts';
  import type { Line } from './lines.ts';
  import { termText } from './term-text.ts';

  const { lines, behaviour }: { lines: readonly Line[]; behaviour: BookBehaviour } = $props();
  const imported = $derived(importAssumptions(lines));
  const defaults = $derived(defaultsUsed(lines, behaviour));

  const TERM: Column<AssumptionUse>[] = [
    { label: 'Term', text: ({ field }) => LOAN_FIELDS[field].label },
    { label: 'Taken as', text: ({ field, value }) => (value === undefined ? VARIES : termText(field, value)) },
  ];
  const HOW: Column<AssumptionUse> = { label: 'How', text: ({ basis }) => BASIS_WORDS[basis] };
  const SIZE: Column<AssumptionUse>[] = [
    { label: 'Loans', numeric: true, text: ({ loans }) => format.number(loans) },
    {
      label: 'Balance',
      help: 'Of those that were valued, with anything undrawn.',
      numeric: true,
      text: ({ balance }) => format.money(balance || undefined),
    },
  ];
</script>

{#if imported.length > 0}
  <Card
    title="Filled in or assumed at import"
    subtitle="What the files did not state. Filter the table by Has assumed terms to find the loans."
    flush
  >
    <Table label="Filled in or assumed at import" columns={[...TERM, HOW, ...SIZE]} rows={imported} />
  </Card>
{/if}
<Card title="Defaults used" subtitle="What stands in where a loan states nothing." flush={defaults.length > 0}>
  {#if defaults.length > 0}
    <Table label="Defaults used" columns={[...TERM, ...SIZE]} rows={defaults} />
  {:else}
    <p class="muted">None: no loan leaves a term to its default.</p>
  {/if}
</Card>
