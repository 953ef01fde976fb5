<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import Toasts from './Toasts.svelte';

  /** A modal dialog, open for as long as it is rendered. */
  interface Props {
    title: string;
    description?: string;
    size?: 'small' | 'medium' | 'large';
    /** Asks the parent to stop rendering it. */
    onclose: () => void;
    /** Called by Enter or a submit button, once every field reads. */
    onsubmit?: () => unknown;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, description, size = 'small', onclose, onsubmit, children, footer }: Props = $props();
  const id = $props.id();

  function modal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('.body :is(input, select, textarea):enabled')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog class="size-{size}" aria-labelledby={id} onclose={() => onclose()} {@attach modal}>
  <form onsubmit={submit}>
    <div class="head">
      <div>
        <h2 {id}>{title}</h2>
        {#if description}<p class="muted">{description}</p>{/if}
      </div>
      <Button variant="ghost" icon={X} label="Close" onclick={() => onclose()} />
    </div>
    <div class="body stack">{@render children()}</div>
    {#if footer}<div class="foot row">{@render footer()}</div>{/if}
  </form>
  <Toasts inDialog />
</dialog>

<style>
  dialog {
    width: 440px;
    max-width: calc(100vw - 48px);
    max-height: none;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow-raised);
    color: inherit;
  }

  dialog::backdrop {
    background: var(--backdrop);
  }

  .size-medium {
    width: 640px;
  }

  .size-large {
    width: 1040px;
  }

  form {
    display: flex;
    flex-direction: column;
    /* A dialog is centred, so it leaves the messages their room both above and below. */
    max-height: calc(100vh - 2 * max(24px, var(--messages-height, 0px) + 6px));
  }

  .head {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
    padding: var(--space-4) var(--space-3) var(--space-2) 20px;
    overflow-wrap: anywhere;
  }

  h2 {
    padding-top: var(--space-1);
    font-size: var(--text-lg);
  }

  .body {
    position: relative;
    padding: var(--space-1) 20px 20px;
    overflow: auto;
  }

  .body > :global(*) {
    flex-shrink: 0;
  }

  .foot {
    justify-content: flex-end;
    padding: var(--space-3) 20px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
</style>
