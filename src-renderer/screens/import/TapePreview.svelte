<script lang="ts">
  import { byKind } from '../../../src-engine/loans/rejection.ts';
  import type { ImportPreview } from '../../../src-main/services/importing.ts';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import ChangesTab from './ChangesTab.svelte';
  import ColumnsTab from './ColumnsTab.svelte';
  import { floatingRowsLacking, type ImportDraft, unratedIn } from './draft.svelte.ts';
  import EndedTab from './EndedTab.svelte';
  import FillTab from './FillTab.svelte';
  import LoansTab from './LoansTab.svelte';
  import Questions from './Questions.svelte';
  import RejectedTab from './RejectedTab.svelte';
  import StatusesTab from './StatusesTab.svelte';

  interface Props {
    draft: ImportDraft;
    preview: ImportPreview;
    /** The market's; none while the portfolio has no market. */
    ratings: readonly string[];
    currency: string;
    today: string | undefined;
  }

  const { draft, preview, ratings, currency, today }: Props = $props();
  type Tab = 'columns' | 'statuses' | 'fill' | 'loans' | 'changes' | 'ended' | 'rejected';
  let chosen = $state<Tab>('columns');

  const { errors, ended } = $derived(byKind(preview.rejected));
  const tabs = $derived(
    (
      [
        { value: 'columns', label: 'Columns', shown: true },
        { value: 'statuses', label: 'Statuses', shown: preview.statuses.length > 0 },
        { value: 'fill', label: 'Fill in', shown: true },
        { value: 'loans', label: 'Loans', count: format.number(preview.loanCount), shown: true },
        { value: 'changes', label: 'Changes', count: format.number(preview.plan.changed), shown: true },
        { value: 'ended', label: 'No longer outstanding', count: format.number(ended.length), shown: ended.length > 0 },
        { value: 'rejected', label: 'Rejected rows', count: format.number(errors.length), shown: true },
      ] as const
    ).filter(({ shown }) => shown),
  );
  const tab = $derived(tabs.find(({ value }) => value === chosen)?.value ?? 'columns');

  const unrated = $derived(unratedIn(preview, ratings));
  const unfilled = $derived(floatingRowsLacking(preview));
  const lacksIds = $derived(preview.sheet?.columns.every(({ roles }) => !roles.includes('id')));
  const error = $derived(draft.saving.error ?? draft.preview.error);
  const have = (count: number): string => `${format.count(count, 'loan')} ${count === 1 ? 'has' : 'have'}`;
</script>

<div class="preview stack">
  {#if error}
    <Notice tone="danger">{error.message}</Notice>
  {:else if !draft.current && !draft.preview.pending}
    <Notice tone="warning">
      The reading was cancelled, so your last change is not shown.
      {#snippet actions()}<Button small onclick={() => draft.change({})}>Read again</Button>{/snippet}
    </Notice>
  {/if}
  {#if draft.recalled}
    <Notice>
      Your choices for the last file with these headers were applied.
      {#snippet actions()}<Button small onclick={() => draft.forget()}>Start over</Button>{/snippet}
    </Notice>
  {/if}
  <Questions {draft} {preview} {ratings} onstatuses={tab === 'statuses' ? undefined : () => (chosen = 'statuses')} />
  {#if unrated > 0 && tab !== 'fill'}
    <Notice tone="warning">
      {have(unrated)} no rating that the market knows, and cannot be valued without one.
      {#snippet actions()}<Button small onclick={() => (chosen = 'fill')}>Give ratings</Button>{/snippet}
    </Notice>
  {/if}
  {#if unfilled > 0 && tab !== 'fill'}
    <Notice tone="warning">
      {have(unfilled)} a floating rate without a known index or a spread, and will be left out.
      {#snippet actions()}<Button small onclick={() => (chosen = 'fill')}>Fill them in</Button>{/snippet}
    </Notice>
  {/if}
  {#if lacksIds && preview.plan.changed > 0}
    <Notice tone="warning">
      No column holds an id, so the rows’ numbers stand in, and {format.count(preview.plan.changed, 'loan')} with those numbers
      would be changed. If these are other loans, choose an id column or import into a new portfolio.
    </Notice>
  {/if}
  {#if preview.plan.changed > 0 && tab !== 'changes'}
    <Notice>
      {format.count(preview.plan.changed, 'loan')} that the portfolio already holds will change.
      {#snippet actions()}<Button small onclick={() => (chosen = 'changes')}>See old and new</Button>{/snippet}
    </Notice>
  {/if}
  {#if preview.plan.othersEnded > 0 && !draft.removeEnded && !draft.removeOthers}
    <Notice tone="warning">
      By this file, {have(preview.plan.othersEnded)} ended that the portfolio still holds and would go on valuing.
      {#snippet actions()}<Button small onclick={() => (draft.removeEnded = true)}>
          Delete with this import
        </Button>{/snippet}
    </Notice>
  {/if}
  {#if preview.ended > 0}
    <Notice tone="warning">
      {have(preview.ended)} matured or been repaid{today ? ` by ${format.date(today)}` : ''}, and will not be valued.
    </Notice>
  {/if}
  <Tabs label="Preview" {tabs} value={tab} onchange={(value: Tab) => (chosen = value)}>
    {#snippet aside()}
      <span class="file muted small truncate">
        {[draft.file.name, preview.sheet?.form].filter(Boolean).join(' · ')}
      </span>
    {/snippet}
    {#if tab === 'columns'}
      <ColumnsTab {draft} {preview} />
    {:else if tab === 'fill'}
      <FillTab {draft} {preview} {ratings} />
    {:else if tab === 'statuses'}
      <StatusesTab {draft} statuses={preview.statuses} />
    {:else if tab === 'loans'}
      <LoansTab {preview} {currency} />
    {:else if tab === 'changes'}
      <ChangesTab {preview} />
    {:else if tab === 'ended'}
      <EndedTab {ended} />
    {:else}
      <RejectedTab {draft} {preview} rejected={errors} />
    {/if}
  </Tabs>
</div>

<style>
  /* One height for all tabs, so that the dialog does not move under the pointer. */
  .preview {
    min-height: calc(100vh - 190px);
  }

  .file {
    max-width: 50%;
  }
</style>
