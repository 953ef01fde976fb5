<script lang="ts">
  import { byKind } from '../../../src-engine/loans/rejection.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import FileDrop from '../../ui/FileDrop.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import { unratedIn } from '../import/draft.svelte.ts';
  import Questions from '../import/Questions.svelte';
  import { takeTape } from '../import/take-tape.ts';
  import TapePreview from '../import/TapePreview.svelte';
  import type { MonthEnd } from './month-end.svelte.ts';

  const { monthEnd }: { monthEnd: MonthEnd } = $props();
  const { tape } = $derived(monthEnd);
  const market = $derived(monthEnd.market ?? monthEnd.base.market);
  const ratings = $derived(Object.keys({ ...market.credit, ...market.grades }));
  const preview = $derived(tape?.preview.value);
  const taking = new Latest<void>();
  const error = $derived(taking.error ?? tape?.saving.error ?? tape?.preview.error);
  const rejected = $derived(byKind(preview?.rejected ?? []).errors.length);
  const unrated = $derived(preview ? unratedIn(preview, ratings) : 0);
  let isOpen = $state(false);

  const choose = (chosen: File): Promise<unknown> =>
    taking.run(async () => {
      const { file, guide } = await takeTape(chosen);
      monthEnd.readTape(file, guide);
    });
</script>

<Card
  title="New tape"
  subtitle="The whole book. Loans are matched by ID, and keep the terms that the file does not hold."
>
  <div class="stack">
    <FileDrop
      label="Loan tape"
      note="Drop the new month’s tape here: CSV, text, Excel or JSON."
      compact={tape !== undefined}
      onfiles={([file]: [File, ...File[]]) => choose(file)}
    />
    {#if error}<Notice tone="danger">{error.message}</Notice>{/if}
    {#if tape?.preview.pending}
      <Progress label="Reading the tape" progress={tape.preview.progress} oncancel={() => monthEnd.dropTape()} />
    {:else if tape && preview}
      <p class="small">
        {format.count(preview.loanCount, 'loan')} read from {tape.file.name}{tape.recalled
          ? ', with your choices for the last such file'
          : ''}.
      </p>
      {#if !isOpen}<Questions draft={tape} {preview} {ratings} onstatuses={() => (isOpen = true)} />{/if}
      {#if rejected > 0}
        <Notice tone="warning">
          {format.count(rejected, 'row')} cannot be read. Where the portfolio holds such a loan, it keeps last month’s terms.
        </Notice>
      {/if}
      {#if unrated > 0}
        <Notice tone="warning">
          {format.count(unrated, 'loan')} cannot be valued, without a rating that the market knows.
        </Notice>
      {/if}
    {/if}
    {#if tape}
      <div class="row">
        <Button small disabled={!preview} onclick={() => (isOpen = true)}>See its columns, changes and rows…</Button>
        <Button small variant="ghost" onclick={() => monthEnd.dropTape()}>Remove</Button>
      </div>
    {/if}
  </div>
</Card>

{#if isOpen && tape && preview}
  <Dialog title="New tape" size="large" onclose={() => (isOpen = false)}>
    <TapePreview draft={tape} {preview} {ratings} currency={market.currency} today={market.valuationDate} />
    {#snippet footer()}<Button variant="primary" onclick={() => (isOpen = false)}>Done</Button>{/snippet}
  </Dialog>
{/if}
