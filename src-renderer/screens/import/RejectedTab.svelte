<script lang="ts">
  import type { Rejection } from '../../../src-engine/loans/rejection.ts';
  import type { Role } from '../../../src-main/importers/tape/roles.ts';
  import type { ImportPreview } from '../../../src-main/services/importing.ts';
  import { faultInWords } from '../../../src-main/shared/labels/faults.ts';
  import { format } from '../../lib/format.ts';
  import type { Column } from '../../ui/types.ts';
  import type { ImportDraft } from './draft.svelte.ts';
  import PagedTable from './PagedTable.svelte';

  const { draft, preview, rejected }: { draft: ImportDraft; preview: ImportPreview; rejected: readonly Rejection[] } =
    $props();

  const columns: Column<Rejection>[] = [
    { label: 'Row', numeric: true, text: ({ row }) => String(row) },
    { label: 'ID', text: ({ id }) => id },
    { label: 'Field', text: ({ field }) => draft.field(field as Role)?.label ?? field },
    { label: 'Reason', text: faultInWords },
  ];
</script>

{#if rejected.length === 0}
  <p class="muted">
    {preview.questions.length > 0 ? 'The rows are checked once the above is settled.' : 'No row was rejected.'}
  </p>
{:else}
  <PagedTable
    title="{format.count(rejected.length, 'row')} will be left out"
    subtitle="Fix them in the file and import it again: loans that are already there are updated, not doubled."
    label="Rejected rows"
    {columns}
    rows={rejected}
  />
{/if}
