<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import { attempt, toasts } from './toasts.svelte.ts';
</script>

<section class="toasts" aria-label="Messages" aria-live="polite">
  {#each toasts.shown as toast (toast.id)}
    <div class="toast" class:failed={toast.failed}>
      {#if toast.failed}<CircleAlert size={16} />{:else}<CircleCheck size={16} />{/if}
      <p>{toast.message}</p>
      {#if toast.offer}{@const { label, run } = toast.offer}<Button small onclick={() => attempt(run)}>
          {label}
        </Button>{/if}
      <Button small variant="ghost" icon={X} label="Dismiss" onclick={() => toasts.dismiss(toast.id)} />
    </div>
  {/each}
</section>

<style>
  .toasts {
    position: fixed;
    right: var(--space-5);
    bottom: var(--space-5);
    z-index: 10;
    display: grid;
    justify-items: end;
    gap: var(--space-2);
  }

  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: 520px;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
    color: var(--good);
  }

  .failed {
    color: var(--danger);
  }

  p {
    margin-right: var(--space-2);
    color: var(--text);
    overflow-wrap: anywhere;
  }
</style>
