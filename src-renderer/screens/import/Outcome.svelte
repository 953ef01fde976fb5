<script lang="ts">
  import { byKind } from '../../../src-engine/loans/rejection.ts';
  import type { ImportPreview } from '../../../src-main/services/importing.ts';
  import { format } from '../../lib/format.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import type { ImportDraft } from './draft.svelte.ts';

  /** Where the loans go, and what that will add, change and leave. */
  interface Props {
    draft: ImportDraft;
    preview: ImportPreview;
    /** Of the portfolio that is open; undefined where the loans can go nowhere else. */
    name: string | undefined;
  }

  const { draft, preview, name }: Props = $props();
  const { added, changed, unchanged, others, othersRejected, othersEnded } = $derived(preview.plan);
  const { errors, ended } = $derived(byKind(preview.rejected));
  const deleted = $derived(draft.removeOthers ? others : draft.removeEnded ? othersEnded : 0);

  const parts = $derived(
    Object.entries({
      'to add': added,
      'to change': changed,
      unchanged,
      'to delete': deleted,
      'kept but not in the file': others - deleted,
      'no longer outstanding': ended.length,
      rejected: errors.length,
    }).flatMap(([words, count]) => (count > 0 ? `${format.number(count)} ${words}` : [])),
  );
  const help = $derived(
    othersRejected > 0
      ? `The file has ${format.number(othersRejected)} of them in rejected rows; unless deleted, they keep their old terms.`
      : 'They are in the portfolio but not in the file. Deleting can be undone.',
  );
</script>

<div class="row">
  <span class="destination" hidden={name === undefined}>
    <SelectField
      label="Import into"
      hideLabel
      options={[
        { value: undefined, label: `Into ${name}` },
        { value: draft.stem, label: `Into a new portfolio: ${draft.stem}` },
      ]}
      value={draft.newPortfolio}
      onchange={(chosen: string | undefined) => draft.sendTo(chosen)}
    />
  </span>
  {#if preview.doubts.length > 0 && preview.loanCount > 0}
    <p role="status">Answer {format.count(preview.doubts.length, 'question')} above to import.</p>
  {:else if preview.loanCount > 0}
    <div>
      <p role="status">{parts.join(', ')}</p>
      {#if others > 0}
        <Checkbox
          label="Delete the {format.count(others, 'loan')} that the file does not bring"
          {help}
          bind:checked={draft.removeOthers}
        />
      {/if}
    </div>
  {/if}
</div>

<style>
  .row {
    flex-wrap: nowrap;
    gap: var(--space-3);
  }

  .destination {
    flex: 0 0 270px;
  }
</style>
