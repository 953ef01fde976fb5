<script lang="ts">
  import type { Case } from '../../../src-engine/validation/checks/check.ts';
  import { type Check, markOf } from '../../../src-main/shared/labels/checks.ts';
  import { format } from '../../lib/format.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Explained from '../../ui/Explained.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  const { checks }: { checks: readonly Check[] } = $props();

  let opened = $state.raw<Check>();

  const figure = (value: number): string => format.number(value, 2);

  const OUTCOME: Column<Check | Case>[] = [
    { label: 'Figure', help: 'Simulated less expected.', numeric: true, text: (row) => figure(row.figure) },
    { label: 'Tolerance', numeric: true, text: (row) => figure(row.tolerance) },
  ];
  const CHECK_COLUMNS: Column<Check>[] = [
    { label: 'Check' },
    { label: 'Nearest to failing', text: ({ worstCase }) => worstCase },
    ...OUTCOME,
    { label: 'Unit', text: ({ unit }) => unit },
    { label: 'Result' },
    { label: 'Cases', numeric: true },
  ];
  const CASE_COLUMNS: Column<Case>[] = [
    { label: 'Case', text: ({ label }) => label },
    { label: 'Simulated', numeric: true, text: ({ simulated }) => figure(simulated) },
    { label: 'Expected', numeric: true, text: ({ expected }) => figure(expected) },
    { label: 'Standard error', numeric: true, text: ({ standardError }) => figure(standardError) },
    ...OUTCOME,
    { label: 'Result' },
  ];
</script>

{#snippet mark(row: Check | Case)}
  {@const counts = !('counts' in row) || row.counts}
  <Badge tone={counts ? (row.passed ? 'good' : 'danger') : row.passed ? 'neutral' : 'warning'}>{markOf(row)}</Badge>
{/snippet}

<Card flush>
  <Table label="Model checks" columns={CHECK_COLUMNS} rows={checks}>
    {#snippet cell(check: Check, { label }: Column<Check>)}
      {#if label === 'Check'}
        <Explained help={check.help}>{check.name}</Explained>
      {:else if label === 'Result'}
        {@render mark(check)}
      {:else}
        <Button small variant="ghost" onclick={() => (opened = check)}>Show {check.cases.length}</Button>
      {/if}
    {/snippet}
  </Table>
</Card>

{#if opened}
  <Dialog
    title="{opened.name}, in {opened.unit}"
    description={opened.help}
    size="large"
    onclose={() => (opened = undefined)}
  >
    <Table label="Cases" columns={CASE_COLUMNS} rows={opened.cases} cell={mark} />
  </Dialog>
{/if}
