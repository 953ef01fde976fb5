<script lang="ts">
  import type { ImportPreview } from '../../../src-main/services/importing.ts';
  import { format } from '../../lib/format.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { changedTermLabel, type ImportDraft } from '../import/draft.svelte.ts';

  /** What a tape will do to the portfolio's loans. */
  const { tape, preview }: { tape: ImportDraft; preview: ImportPreview } = $props();
  const { added, changed, unchanged, others, othersRejected, othersEnded } = $derived(preview.plan);
  const unread = $derived(othersRejected - othersEnded);
  const gone = $derived(others - unread);

  const facts = $derived(
    Object.entries({
      'New loans': added,
      Changed: changed,
      Unchanged: unchanged + unread,
      'Ended, or not in the tape': gone,
      ...(preview.ended > 0 && { 'In the tape, but matured or repaid': preview.ended }),
    }).map(([label, count]) => ({ label, text: format.number(count) })),
  );
  const terms = $derived(
    preview.changes.map(({ field, loans }) => `${changedTermLabel(field)}: ${format.number(loans)}`),
  );
</script>

<div class="stack">
  <Facts {facts} />
  {#if terms.length > 0}<p class="muted small">Changed terms. {terms.join(' · ')}</p>{/if}
  {#if gone > 0}
    <Checkbox
      label="Delete the {format.count(gone, 'loan')} that the tape no longer brings"
      help="Otherwise they go on being valued on last month’s terms. Earlier runs keep them, and this can be undone."
      bind:checked={() => tape.removeOthers, (checked: boolean | undefined) => (tape.removeOthers = checked === true)}
    />
  {/if}
  {#if gone > changed + unchanged}
    <Notice tone="warning">
      Most of the portfolio’s loans are not in this tape. Is it the right file, with the same IDs?
    </Notice>
  {/if}
</div>
