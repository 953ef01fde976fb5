<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import FileDrop from '../../ui/FileDrop.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { FileWords } from './files.ts';

  /** One kind of input, as files or as pasted text. `onchange` hears what is to be sent. */
  const {
    words,
    given = [],
    onchange,
  }: { words: FileWords; given?: File[]; onchange: (files: File[]) => void } = $props();

  const WAYS = [
    { value: 'file', label: 'From a file' },
    { value: 'text', label: 'Paste or type' },
  ];
  let way = $state('file');
  let files = $state.raw(untrack(() => given));
  let text = $state('');

  $effect(() => {
    const chosen = way === 'file' ? files : text.trim() === '' ? [] : [new File([text], 'a pasted table')];
    untrack(() => onchange(chosen));
  });

  /** A file that is chosen again, once fixed, takes its own place. */
  function take(chosen: File[]): void {
    const kept = words.multiple ? files.filter(({ name }) => !chosen.some((file) => file.name === name)) : [];
    files = [...kept, ...chosen];
  }
</script>

<div class="stack">
  <div class="row">
    <strong>{words.label}</strong>
    <span class="push"><Segmented label="{words.label}: how to give it" options={WAYS} bind:value={way} /></span>
  </div>
  {#if way === 'text'}
    <TextField
      label="{words.label}, as text"
      hideLabel
      rows={6}
      placeholder={words.example}
      note={words.note}
      bind:value={text}
    />
  {:else}
    <FileDrop
      label="{words.label} file"
      note={words.note}
      multiple={words.multiple}
      compact={files.length > 0}
      onfiles={take}
    />
    {#each files as file (file.name)}
      <div class="file small">
        <span class="truncate">{file.name}</span>
        <Button
          small
          variant="ghost"
          icon={X}
          label="Remove {file.name}"
          onclick={() => (files = files.filter((other) => other !== file))}
        />
      </div>
    {/each}
  {/if}
</div>

<style>
  .stack {
    gap: var(--space-2);
  }

  .file {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
</style>
