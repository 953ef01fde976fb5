<script lang="ts">
  import type { Status } from '../../../src-main/importers/tape/loans/statuses.ts';
  import { STATUS_NAMES, STATUS_READINGS, type StatusReading } from '../../../src-main/shared/parse/statuses.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import type { ImportDraft } from './draft.svelte.ts';

  const { draft, statuses }: { draft: ImportDraft; statuses: readonly Status[] } = $props();

  /** A column with more values than this holds remarks, not statuses. */
  const MOST_SHOWN = 100;

  const options = STATUS_READINGS.map((value) => ({ value, label: STATUS_NAMES[value] }));
  const columns: Column<Status>[] = [
    { label: 'In the file', text: ({ status }) => status },
    { label: 'Rows', numeric: true, text: ({ rows }) => format.number(rows) },
    { label: 'Read as' },
  ];
</script>

<div class="part">
  <Card
    title="Your statuses"
    subtitle="Outstanding loans are imported, and so are those not yet disbursed that start after the market’s date."
    flush
  >
    <Table label="Your statuses" {columns} rows={statuses.slice(0, MOST_SHOWN)}>
      {#snippet cell({ status, reading }: Status)}
        <SelectField
          label="Read the status {status} as"
          hideLabel
          placeholder="Not known: choose…"
          {options}
          value={reading}
          onchange={(chosen: StatusReading | undefined) => chosen && draft.setStatus(status, chosen)}
        />
      {/snippet}
    </Table>
  </Card>
</div>

<style>
  .part {
    max-width: 720px;
  }
</style>
