<script lang="ts">
  import StepNumber from '../../ui/StepNumber.svelte';

  const STEPS = ['New curve', 'New tape', 'Review', 'Value', 'Compare', 'Export'] as const;

  /** Where the user is in a month end. */
  const { current }: { current: (typeof STEPS)[number] } = $props();
  const reached = $derived(STEPS.indexOf(current));
</script>

<ol aria-label="Month end">
  {#each STEPS as step, index (step)}
    <li aria-current={index === reached ? 'step' : undefined}>
      <StepNumber number={index + 1} isDone={index < reached} isCurrent={index === reached} />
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

  [aria-current] {
    color: var(--text);
    font-weight: 600;
  }
</style>
