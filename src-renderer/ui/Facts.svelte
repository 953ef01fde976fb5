<script lang="ts">
  import Explained from './Explained.svelte';
  import type { Fact } from './types.ts';

  /** Labelled values, one to a line. */
  const { facts }: { facts: readonly Fact[] } = $props();
</script>

<dl>
  {#each facts as { label, text, help, sign, isTotal }, index (index)}
    <div class:total={isTotal}>
      <dt class:muted={!isTotal} data-sign={sign}>
        {#if help}<Explained {help}>{label}</Explained>{:else}{label}{/if}
      </dt>
      <dd>{text}</dd>
    </div>
  {/each}
</dl>

<style>
  div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-4);
    padding: 5px 0;
  }

  div + div {
    border-top: 1px solid var(--border);
  }

  dt {
    flex: none;
    max-width: 65%;
  }

  dt[data-sign]::before {
    margin-right: var(--space-1);
    content: attr(data-sign);
  }

  .total {
    font-weight: 600;
  }

  dd {
    font-variant-numeric: tabular-nums;
    text-align: right;
    overflow-wrap: anywhere;
  }
</style>
