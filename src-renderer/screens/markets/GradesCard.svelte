<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { withGrade } from '../../../src-engine/market/edits.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Table from '../../ui/Table.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Column } from '../../ui/types.ts';
  import type { TabProps } from './actions.ts';

  type Row = [grade: string, rating: string];

  const { market, save }: Pick<TabProps, 'market' | 'save'> = $props();
  const rows = $derived(Object.entries(market.grades ?? {}));
  const options = $derived(Object.keys(market.credit).map((value) => ({ value, label: value })));
  let adding = $state(false);
  let addedRating = $state<string>();

  const RATING: Column<Row> = { label: 'Valued as' };
  const columns: Column<Row>[] = [
    { label: 'Grade', text: ([grade]) => grade },
    RATING,
    { label: 'Remove', numeric: true },
  ];

  function map(grade: string, rating: string | undefined): Promise<void> {
    const said = rating === undefined ? `Grade ${grade} removed.` : `Grade ${grade} is valued as ${rating}.`;
    return save(said, (now) => withGrade(now, grade, rating));
  }

  function add(): void {
    addedRating = options[0]?.value;
    adding = true;
  }
</script>

<Card title="Your own grades" flush>
  {#snippet actions()}
    <Button small icon={Plus} disabled={options.length === 0} onclick={add}>Add a grade</Button>
  {/snippet}
  {#if rows.length === 0}
    <EmptyState
      title="No grades yet"
      text="If your loans carry the bank’s own grades, add each with the rating that it is valued as."
    />
  {:else}
    <Table label="Your own grades" {columns} {rows} maxHeight={240}>
      {#snippet cell([grade, rating]: Row, column: Column<Row>)}
        {#if column === RATING}
          <SelectField
            label="Grade {grade} is valued as"
            hideLabel
            {options}
            value={rating}
            onchange={(chosen: string) => void attempt(() => map(grade, chosen))}
          />
        {:else}
          <Button
            small
            variant="ghost"
            icon={X}
            label="Remove grade {grade}"
            onclick={() => attempt(() => map(grade, undefined))}
          />
        {/if}
      {/snippet}
    </Table>
  {/if}
</Card>

{#if adding}
  <NameDialog
    title="Add a grade"
    label="Grade"
    placeholder="As your loans have it, such as 4 or Watch"
    action="Add"
    onsubmit={(grade: string) => map(grade, addedRating)}
    onclose={() => (adding = false)}
  >
    <SelectField label="Valued as" {options} bind:value={addedRating} />
  </NameDialog>
{/if}
