<script lang="ts">
  import Check from '@lucide/svelte/icons/check';

  /** A step's number in a circle, or a tick once it is done. */
  const { number, isDone, isCurrent }: { number: number; isDone: boolean; isCurrent: boolean } = $props();
</script>

<span class:reached={isDone || isCurrent} aria-hidden="true">
  {#if isDone}<Check size={12} strokeWidth={3} />{:else}{number}{/if}
</span>

<style>
  span {
    display: grid;
    place-items: center;
    width: 20px;
    height: 20px;
    border: 1px solid var(--border-strong);
    border-radius: 50%;
    font-size: var(--text-sm);
  }

  .reached {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--text);
  }
</style>
