<script lang="ts">
  import { route } from '../../lib/router.svelte.ts';
  import { savedQuotes } from '../../state/lists.svelte.ts';
  import BorrowerPage from '../saved-quotes/BorrowerPage.svelte';
  import SavedQuoteList from '../saved-quotes/SavedQuoteList.svelte';
  import NewQuote from './NewQuote.svelte';

  /** `quote/saved` lists the saved quotes, and `quote/saved/7` sets quote 7 beside its borrower's others. */
  const [, page, id] = $derived(route.parts);
  const borrower = $derived(savedQuotes.value?.find((quote) => String(quote.id) === id)?.borrower);
</script>

{#if page !== 'saved'}
  <NewQuote />
{:else if borrower === undefined}
  <SavedQuoteList />
{:else}
  <BorrowerPage {borrower} />
{/if}
