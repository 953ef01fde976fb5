<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { importNotices } from './actions.ts';

  /** What a market's last import assumed, repaired or doubted. */
  const { marketId }: { marketId: number } = $props();
  const notices = $derived(importNotices.get(marketId) ?? []);
</script>

{#if notices.length > 0}
  <Notice tone="info" title="About the import">
    <ul>
      {#each notices as notice, index (index)}<li>{notice}</li>{/each}
    </ul>
    {#snippet actions()}<Button small onclick={() => importNotices.delete(marketId)}>Got it</Button>{/snippet}
  </Notice>
{/if}

<style>
  ul {
    margin: 0;
    padding-left: var(--space-4);
  }
</style>
