<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import { anchoringOf, notAnchoredInWords } from './anchoring.ts';

  const { portfolioId }: { portfolioId: number } = $props();
  const anchoring = $derived(anchoringOf(portfolioId));
  const fault = $derived(
    anchoring.error?.message ?? (anchoring.value?.failed.length && notAnchoredInWords(anchoring.value)),
  );
</script>

{#if anchoring.pending}
  <div><Progress label="Anchoring loans" progress={anchoring.progress} oncancel={anchoring.cancel} /></div>
{:else if fault}
  <Notice tone={anchoring.error ? 'danger' : 'warning'} title="Not anchored.">
    {fault}
    {#snippet actions()}<Button small onclick={() => anchoring.clear()}>Dismiss</Button>{/snippet}
  </Notice>
{/if}
