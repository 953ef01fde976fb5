<script lang="ts">
  import type { Grade } from '../../../src-main/importers/tape/loans/grades.ts';
  import type { Fillable } from '../../../src-main/importers/tape/review.ts';
  import type { Role } from '../../../src-main/importers/tape/roles.ts';
  import type { ImportPreview } from '../../../src-main/services/importing.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import { floatingRowsLacking, type ImportDraft } from './draft.svelte.ts';
  import FillField from './FillField.svelte';

  const { draft, preview, ratings }: { draft: ImportDraft; preview: ImportPreview; ratings: readonly string[] } =
    $props();

  /** A column with more values than this holds scores or text, not grades. */
  const MOST_GRADES = 100;

  let added = $state<Role[]>([]);
  const usual = $derived(Object.keys(preview.lacking) as Role[]);
  const unfilled = $derived(floatingRowsLacking(preview));
  const floating = $derived<Role[]>(unfilled > 0 ? ['index', 'spread'] : []);
  const shown = $derived([
    ...new Set([...usual, ...floating, ...(Object.keys(draft.options.set ?? {}) as Role[]), ...added]),
  ]);
  const others = $derived(draft.fields.filter(({ role }) => role !== 'id' && !shown.includes(role)));

  function noteOn(role: Role): string | undefined {
    if (role === 'index' || role === 'spread') return 'Only for the rows whose rate floats.';
    if (!usual.includes(role) || preview.loanCount === 0) return undefined;
    const count = preview.lacking[role as Fillable];
    if (count === 0) return 'Every loan has one.';
    const taken = preview.defaults[role as keyof typeof preview.defaults];
    return `${format.count(count, 'loan')} without one${taken === undefined ? '' : `, taken as ${taken}`}.`;
  }

  const gradeColumns: Column<Grade>[] = [
    { label: 'In the file', text: ({ grade }) => grade },
    { label: 'Loans', numeric: true, text: ({ loans }) => format.number(loans) },
    { label: 'Market’s rating' },
  ];
</script>

<div class="columns parts">
  <Card
    title="Terms that rows lack"
    subtitle="A value given here goes only to the loans that have none yet, and is marked as filled in."
  >
    <div class="fields">
      {#each shown as role (role)}
        {@const field = draft.field(role)}
        {#if field}<FillField {draft} {field} {ratings} note={noteOn(role)} />{/if}
      {/each}
      {#key shown.length}
        <SelectField
          label="Another term"
          placeholder="Add…"
          options={others.map(({ role, label }) => ({ value: role, label }))}
          value={undefined}
          onchange={(role: Role | undefined) => role && added.push(role)}
        />
      {/key}
    </div>
  </Card>
  {#if preview.grades.length > 0 && ratings.length > 0}
    <Card title="Your grades" subtitle="A loan is valued with the default risk of the rating chosen here." flush>
      <Table label="Your grades" columns={gradeColumns} rows={preview.grades.slice(0, MOST_GRADES)}>
        {#snippet cell({ grade, rating }: Grade)}
          <SelectField
            label="Rating for grade {grade}"
            hideLabel
            options={ratings.map((name) => ({ value: name, label: name }))}
            value={rating}
            onchange={(chosen: string | undefined) => chosen && draft.setGrade(grade, chosen)}
          />
        {/snippet}
      </Table>
    </Card>
  {/if}
</div>

<style>
  .parts {
    --column: 400px;
    align-items: start;
  }

  .fields {
    --column: 200px;
  }
</style>
