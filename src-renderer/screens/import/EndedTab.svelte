<script lang="ts">
  import type { Rejection } from '../../../src-engine/loans/rejection.ts';
  import { format } from '../../lib/format.ts';
  import type { Column } from '../../ui/types.ts';
  import PagedTable from './PagedTable.svelte';

  const { ended }: { ended: readonly Rejection[] } = $props();

  const columns: Column<Rejection>[] = [
    { label: 'Row', numeric: true, text: ({ row }) => String(row) },
    { label: 'ID', text: ({ id }) => id },
    { label: 'Reason', text: ({ message }) => message },
  ];
</script>

<PagedTable
  title="{format.count(ended.length, 'loan')} will be left out"
  subtitle="There is nothing left of them to value, and nothing to fix."
  label="No longer outstanding"
  {columns}
  rows={ended}
/>
