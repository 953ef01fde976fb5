<script lang="ts">
  import Check from '@lucide/svelte/icons/check';

  const STEPS = ['New curve', 'New tape', 'Review', 'Value', 'Compare', 'Export'] as const;

  /** Where the user is in a month end. */
  const { current }: { current: (typeof STEPS)[number] } = $props();
  const reached = $derived(STEPS.indexOf(current));
</script>

<ol aria-label="Month end">
  {#each STEPS as step, index (step)}
    <li class:done={index < reached} aria-current={index === reached ? 'step' : undefined}>
      <span class="number" aria-hidden="true">
        {#if index < reached}<Check size={12} strokeWidth={3} />{:else}{index + 1}{/if}
      </span>
      {step}
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    gap: var(--space-2);
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--text-muted);
    white-space: nowrap;

    &:not(:last-child) {
      flex: 1;

      &::after {
        flex: 1;
        border-top: 1px solid var(--border-strong);
        content: '';
      }
    }
  }

  .number {
    display: grid;
    place-items: center;
    width: 20px;
    height: 20px;
    border: 1px solid var(--border-strong);
    border-radius: 50%;
    font-size: var(--text-sm);
  }

  .done .number,
  [aria-current] .number {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--text);
  }

  [aria-current] {
    color: var(--text);
    font-weight: 600;
  }
</style>
