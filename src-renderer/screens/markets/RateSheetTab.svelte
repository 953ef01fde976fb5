<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { TabProps } from './actions.ts';
  import OffersCard from './OffersCard.svelte';
  import TermMarginsCard from './TermMarginsCard.svelte';

  const props: TabProps = $props();
  const { market, save, onimport } = $derived(props);
</script>

{#if market.rateSheet}
  <OffersCard {...props} sheet={market.rateSheet} />
{:else}
  <EmptyState
    icon={ClipboardPaste}
    title="What do you charge today?"
    text="Borrowers refinance at banks’ rates, not at a bond market’s. Paste your current offers, and Loanwright finds the margins that price each at par. A fair rate then means in line with your sheet."
  >
    <Button variant="primary" onclick={() => onimport('rateSheet')}>Add a rate sheet</Button>
  </EmptyState>
{/if}
<TermMarginsCard {market} {save} />
