<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { redo, steps, undo } from '../state/undo.svelte.ts';
  import Button from '../ui/Button.svelte';

  /** The field that holds typing which no step has recorded. There, Ctrl+Z is the field's own. */
  let typedIn: EventTarget | null = null;

  function noteTyping({ target }: Event): void {
    if (target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement) typedIn = target;
  }

  function isTheFieldsOwn(target: EventTarget | null): boolean {
    if (!(target instanceof HTMLElement) || target !== typedIn) return false;
    // A form that records each keystroke says so. Text that does not read is recorded by none.
    return target.matches(':invalid') || target.closest('[data-records-typing]') === null;
  }

  function onkeydown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if (isTheFieldsOwn(event.target) || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    void (key === 'y' || event.shiftKey ? redo() : undo());
  }

  const settle = (): void => void (typedIn = null);
</script>

<svelte:window {onkeydown} oninputcapture={noteTyping} onchangecapture={settle} onfocusoutcapture={settle} />

<div class="row">
  <Button
    variant="ghost"
    icon={Undo}
    label="Undo the last change"
    title={steps.toUndo ? `Undo ${steps.toUndo.what} (Ctrl+Z)` : 'There is nothing to undo'}
    disabled={!steps.toUndo}
    onclick={undo}
  />
  <Button
    variant="ghost"
    icon={Redo}
    label="Redo the last change"
    title={steps.toRedo ? `Redo ${steps.toRedo.what} (Ctrl+Shift+Z)` : 'There is nothing to redo'}
    disabled={!steps.toRedo}
    onclick={redo}
  />
</div>

<style>
  div {
    flex: none;
    gap: 0;
    padding-top: var(--space-1);
  }
</style>
