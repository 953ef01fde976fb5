<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import { attempt, millisecondsShown, type Toast, toasts } from './toasts.svelte.ts';

  interface Props {
    toast: Toast;
    /** False over a dialog: undoing there could take away what the dialog is about. */
    withOffer: boolean;
  }

  const { toast, withOffer }: Props = $props();
  let hovered = $state(false);
  let focused = $state(false);
  let visibility = $state<DocumentVisibilityState>();
  const isHeld = $derived(hovered || focused || visibility === 'hidden' || toasts.awaitsUser(toast));

  $effect(() => {
    if (isHeld) return;
    const timer = setTimeout(() => toasts.dismiss(toast.id), millisecondsShown(toast));
    return () => clearTimeout(timer);
  });
</script>

<svelte:document bind:visibilityState={visibility} />

<div
  role="presentation"
  class:failed={toast.failed}
  onpointerenter={() => (hovered = true)}
  onpointerleave={() => (hovered = false)}
  onfocusin={() => (focused = true)}
  onfocusout={() => (focused = false)}
>
  {#if toast.failed}<CircleAlert size={16} />{:else}<CircleCheck size={16} />{/if}
  <p>{toast.message}</p>
  {#if toast.offer && withOffer}
    {@const { label, run } = toast.offer}
    <Button small onclick={() => attempt(run)}>{label}</Button>
  {/if}
  <span class="push">
    <Button small variant="ghost" icon={X} label="Dismiss" onclick={() => toasts.dismiss(toast.id)} />
  </span>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-4) var(--space-1) 20px;
    border-top: 1px solid var(--border-strong);
    background: var(--good-soft);
    color: var(--good);
  }

  div > :global(:not(p)) {
    flex: none;
  }

  .failed {
    background: var(--danger-soft);
    color: var(--danger);
  }

  p {
    margin-right: var(--space-2);
    color: var(--text);
    overflow-wrap: anywhere;
  }

  span {
    display: flex;
  }
</style>
