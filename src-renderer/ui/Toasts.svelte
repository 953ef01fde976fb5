<script lang="ts">
  import { onMount } from 'svelte';
  import ToastLine from './ToastLine.svelte';
  import { toasts } from './toasts.svelte.ts';

  /**
   * The messages, in a bar along the foot of the window. Screens and dialogs leave it `--messages-height` of room.
   * A modal dialog makes all else inert, so each has a bar of its own, and only the uppermost is shown.
   */
  const { inDialog = false }: { inDialog?: boolean } = $props();
  const id = $props.id();
  const isUppermost = $derived(toasts.dialog === (inDialog ? id : undefined));
  let height = $state(0);

  onMount(() => (inDialog ? toasts.enterDialog(id) : undefined));

  $effect(() => {
    if (isUppermost) document.documentElement.style.setProperty('--messages-height', `${height}px`);
  });
</script>

<svelte:window onpointerdowncapture={toasts.markSeen} onkeydowncapture={toasts.markSeen} />

{#if isUppermost}
  <section aria-label="Messages" aria-live="polite" bind:offsetHeight={height}>
    {#each toasts.shown as toast (toast.id)}<ToastLine {toast} withOffer={!inDialog} />{/each}
  </section>
{/if}

<style>
  section {
    position: fixed;
    inset: auto 0 0 var(--sidebar-width, 0);
    z-index: 10;
    max-height: 25vh;
    overflow-y: auto;
  }
</style>
