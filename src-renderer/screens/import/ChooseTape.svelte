<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ImportGuide } from '../../../src-main/api/routes/imports.ts';
  import { api, download } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import FileDrop from '../../ui/FileDrop.svelte';
  import Notice from '../../ui/Notice.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { loadGuide, megabytes, takeTape } from './take-tape.ts';

  const { onchoose }: { onchoose: (file: File, guide: ImportGuide) => void } = $props();

  const guide = new Latest<ImportGuide>();
  void guide.run(loadGuide);
  const action = new Latest<unknown>();
  let typed = $state('');

  function choose(file: File): void {
    void action.run(async () => {
      const taken = await takeTape(file, guide.value);
      onchoose(taken.file, taken.guide);
    });
  }

  const chooseText = (text: string): void => choose(new File([text], 'Pasted rows'));

  /** Beside the text of its cells, a spreadsheet puts a picture of them on the clipboard. */
  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const file = event.clipboardData?.files[0];
    if (/[\r\n]/.test(text.trim())) chooseText(text);
    else if (file && text === '') choose(file);
    else return;
    event.preventDefault();
  }

  /** A file that misses the box is taken too: a browser would open it in place of the window. */
  function drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (file === undefined) return;
    event.preventDefault();
    choose(file);
  }
</script>

<svelte:document onpaste={paste} ondragover={(event: DragEvent) => event.preventDefault()} ondrop={drop} />

{#if action.error}<Notice tone="danger">{action.error.message}</Notice>{/if}
<FileDrop
  label="Loan tape"
  note="Drop a CSV, text, Excel or JSON file here, or click to choose."
  onfiles={([file]: [File, ...File[]]) => choose(file)}
/>
<TextField
  label="Or paste rows from a spreadsheet"
  placeholder="Copy the rows with their header, and paste them here."
  rows={3}
  bind:value={typed}
/>
{#if typed.trim() !== ''}
  <div class="row"><Button onclick={() => chooseText(typed)}>Read these rows</Button></div>
{/if}
<div class="row">
  <p class="muted small">
    Your own headers will do. Nothing is stored until you have seen how the file reads.
    {#if guide.value}
      <br />A file may have {format.count(guide.value.limits.rows, 'row')} and {megabytes(
        guide.value.limits.fileBytes,
      )}.
    {/if}
  </p>
  <span class="push">
    <Button
      icon={Download}
      onclick={() => action.run(() => download(api.imports.template.$get(), 'Loan tape template.xlsx'))}
    >
      Template
    </Button>
  </span>
</div>
