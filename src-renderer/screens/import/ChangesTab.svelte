<script lang="ts">
  import type { TermChange, TermChanges, TermState } from '../../../src-main/importers/tape/changes.ts';
  import type { ImportPreview } from '../../../src-main/services/importing.ts';
  import { format } from '../../lib/format.ts';
  import type { Column } from '../../ui/types.ts';
  import { termWithBasis } from '../book/term-text.ts';
  import { changedTermLabel } from './draft.svelte.ts';
  import PagedTable from './PagedTable.svelte';

  type Field = TermChanges['field'];
  type Row = TermChange & { readonly field: Field };

  const KEPT = 'A term that the file does not hold, or leaves empty, stays as it is.';

  const { preview }: { preview: ImportPreview } = $props();
  const { changes, plan } = $derived(preview);
  const rows = $derived(changes.flatMap(({ field, listed }) => listed.map((change): Row => ({ ...change, field }))));

  const textOf = (field: Field, { value, basis }: TermState): string =>
    field === 'payments' ? format.count(Number(value ?? 0), 'payment') : termWithBasis(field, value, basis);
  const counts = $derived(
    changes.map(({ field, loans, listed }) => {
      const cut = listed.length < loans ? `, of which the first ${format.number(listed.length)} are listed` : '';
      return `${changedTermLabel(field)}: ${format.count(loans, 'loan')}${cut}.`;
    }),
  );

  const columns: Column<Row>[] = [
    { label: 'ID', text: ({ id }) => id },
    { label: 'Term', text: ({ field }) => changedTermLabel(field) },
    { label: 'Old → new', text: ({ field, before, after }) => `${textOf(field, before)} → ${textOf(field, after)}` },
  ];
</script>

{#if rows.length === 0}
  <p class="muted">No loan that the portfolio holds would change. {KEPT}</p>
{:else}
  <PagedTable
    title="{format.count(plan.changed, 'loan')} will change"
    subtitle="{counts.join(' ')} {KEPT}"
    label="Changes"
    {columns}
    {rows}
  />
{/if}
