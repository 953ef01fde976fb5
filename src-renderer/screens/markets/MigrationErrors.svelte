<script lang="ts">
  import type { MigrationReport, RatingReport } from '../../../src-main/analysis/migration-report.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  const { report }: { report: MigrationReport } = $props();

  const horizon = $derived(report.ratings[0]?.errors.length ?? 0);
  const columns = $derived<Column<RatingReport>[]>([
    { label: 'Rating', text: ({ name }: RatingReport) => name },
    ...[1, 5, 10, 30]
      .filter((years) => years <= horizon)
      .map((years) => ({
        label: format.count(years, 'year'),
        numeric: true,
        text: ({ errors }: RatingReport) => `${format.signed((errors[years - 1] ?? NaN) * 1e4, 1)} bp`,
      })),
  ]);
</script>

<Card
  title="Error against each rating’s curve"
  subtitle="The default rate a year with migration, less the curve’s. Above zero, loans are worth less than their spread says."
  flush
>
  <Table label="Error against each rating’s curve" {columns} rows={report.ratings} maxHeight={280} />
  <div class="notes">
    <Disclosure label="What the model repaired">
      {#each report.notes as note, index (index)}<p class="muted">{note}</p>{/each}
    </Disclosure>
  </div>
</Card>

<style>
  .notes {
    padding: 0 14px var(--space-3);
  }
</style>
