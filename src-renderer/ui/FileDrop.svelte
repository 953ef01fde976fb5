<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';

  interface Props {
    label: string;
    /** Which files it takes, in words. */
    note?: string;
    accept?: string;
    multiple?: boolean;
    /** One line high, for when a file has been given. */
    compact?: boolean;
    onfiles: (files: [File, ...File[]]) => unknown;
  }

  const { label, note, accept, multiple = false, compact = false, onfiles }: Props = $props();
  let over = $state(false);

  function take(input: HTMLInputElement): void {
    const [first, ...others] = input.files ?? [];
    // Emptied, so that the same file can be chosen again once it is fixed.
    input.value = '';
    if (first) onfiles([first, ...others]);
  }
</script>

<div class:over class:compact>
  <FileUp size={compact ? 16 : 22} strokeWidth={1.75} />
  <strong>{label}</strong>
  {#if !compact}<span class="muted small">{note ?? 'Drop it here, or click to choose.'}</span>{/if}
  <input
    type="file"
    aria-label={label}
    {accept}
    {multiple}
    onchange={({ currentTarget }) => take(currentTarget)}
    ondragenter={() => (over = true)}
    ondragleave={() => (over = false)}
    ondrop={() => (over = false)}
  />
</div>

<style>
  div {
    position: relative;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: var(--space-1);
    padding: var(--space-5);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-lg);
    background: var(--surface-sunken);
    color: var(--accent);
    text-align: center;
  }

  .compact {
    grid-auto-flow: column;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2);
  }

  div:hover,
  .over,
  div:has(:focus-visible) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  strong {
    color: var(--text);
  }

  /* The input covers the area, so the browser itself takes the click and the drop. */
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>
