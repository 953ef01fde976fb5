<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { ImportGuide } from '../../../src-main/api/routes/imports.ts';
  import type { LoanChange } from '../../../src-main/store/loans.ts';
  import { format } from '../../lib/format.ts';
  import { markets, portfolios } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import { changeInWords, recordCreation, showPortfolio } from '../portfolios/actions.ts';
  import ChooseTape from './ChooseTape.svelte';
  import { ImportDraft } from './draft.svelte.ts';
  import Outcome from './Outcome.svelte';
  import TapePreview from './TapePreview.svelte';

  interface Props {
    portfolioId: number;
    /** Whether the portfolio was made for this import, so that no other is offered. */
    isNew?: boolean;
    onclose: () => void;
    /** The portfolio then closes the dialog, reloads, and offers to undo. */
    onimported: (change: LoanChange) => void;
  }

  const { portfolioId, isNew = false, onclose, onimported }: Props = $props();
  const portfolio = $derived(portfolios.value?.find(({ id }) => id === portfolioId));
  const market = $derived(markets.value?.find(({ id }) => id === portfolio?.marketId)?.market);
  const ratings = $derived(Object.keys({ ...market?.credit, ...market?.grades }));

  let draft = $state.raw<ImportDraft>();
  const preview = $derived(draft?.preview.value);
  const work = $derived([draft?.saving, draft?.preview].find((some) => some?.pending));

  function drop(): void {
    draft?.preview.cancel();
    draft = undefined;
  }
  onDestroy(drop);

  function choose(file: File, guide: ImportGuide): void {
    drop();
    draft = new ImportDraft(portfolioId, file, guide, portfolio?.madeUp === true);
  }

  async function save({ currentTarget }: MouseEvent): Promise<void> {
    // A value that does not read is in no preview, and importing would drop it.
    if ((currentTarget as HTMLButtonElement).form?.reportValidity() === false) return;
    const [from, name = ''] = [portfolioId, draft?.newPortfolio];
    const imported = await draft?.save();
    if (imported === undefined) return;
    if (imported.portfolioId === from) {
      onimported(imported.change);
      return;
    }
    onclose();
    await showPortfolio(imported.portfolioId);
    recordCreation({ id: imported.portfolioId, name }, `${changeInWords(imported.change)}.`);
  }

  /** Once the loans are being stored, it is too late to cancel: the outcome must still be shown. */
  const isStoring = $derived(draft?.saving.pending === true && draft.saving.progress?.total === 0);

  function close(): void {
    if (!isStoring) draft?.saving.cancel();
    onclose();
  }
</script>

<Dialog title="Import loans" size={preview ? 'large' : 'medium'} onclose={close}>
  {#if draft && preview && portfolio}
    <TapePreview {draft} {preview} {ratings} currency={portfolio.currency} today={market?.valuationDate} />
  {:else}
    {#if draft?.preview.error}
      <Notice tone="danger" title="{draft.file.name} cannot be read.">{draft.preview.error.message}</Notice>
    {/if}
    <ChooseTape onchoose={choose} />
  {/if}
  {#snippet footer()}
    <div class="status">
      {#if work}
        <Progress label="Reading the file" progress={work.progress} oncancel={isStoring ? undefined : work.cancel} />
      {:else if draft && preview && portfolio}
        <Outcome {draft} {preview} name={isNew ? undefined : portfolio.name} />
      {/if}
    </div>
    {#if preview}
      <Button disabled={draft?.saving.pending} onclick={drop}>Another file</Button>
      <Button variant="primary" disabled={!draft?.canImport} onclick={save}>
        {preview.loanCount > 0 ? `Import ${format.count(preview.loanCount, 'loan')}` : 'Import'}
      </Button>
    {:else if !work}
      <Button onclick={close}>Cancel</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .status {
    flex: 1;
    min-width: 0;
  }
</style>
