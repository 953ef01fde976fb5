<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Search from '@lucide/svelte/icons/search';
  import { groupBy } from '../../../src-engine/group-by.ts';
  import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
  import { format } from '../../lib/format.ts';
  import { href, navigate } from '../../lib/router.svelte.ts';
  import { savedQuotes } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import Table from '../../ui/Table.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { Column } from '../../ui/types.ts';
  import QuoteStatus from './QuoteStatus.svelte';
  import { offerText } from './rows.ts';
  import { searchQuotes } from './search.ts';

  const PAGE = 100;

  let search = $state('');
  let limit = $state(PAGE);
  // Whether a booked loan is still there changes on other screens.
  void savedQuotes.refresh();

  /** A borrower's variants stay together, and the borrower with the latest quote comes first. */
  const shown = $derived.by(() => {
    const latestFirst = searchQuotes(savedQuotes.value ?? [], search).toReversed();
    return [...groupBy(latestFirst, ({ borrower }) => borrower).values()].flatMap((variants) => variants.toReversed());
  });

  const BORROWER: Column<QuoteSummary> = { label: 'Borrower' };
  const VARIANT: Column<QuoteSummary> = { label: 'Variant' };
  const columns: Column<QuoteSummary>[] = [
    BORROWER,
    VARIANT,
    {
      label: 'Loan amount',
      numeric: true,
      text: ({ loan, market }: QuoteSummary) => format.money(loan.principal, market.currency),
    },
    { label: 'Offered rate', numeric: true, text: offerText },
    { label: 'Market of', numeric: true, text: ({ market }: QuoteSummary) => format.date(market.valuationDate) },
    { label: 'Offer' },
  ];
</script>

<Page title="Saved quotes" back={{ href: href('quote'), label: 'Quote' }}>
  {#snippet actions()}
    {#if savedQuotes.value?.length}
      <div class="search">
        <TextField
          label="Search quotes"
          hideLabel
          placeholder="Search by borrower, variant or ID"
          bind:value={search}
        />
      </div>
    {/if}
  {/snippet}
  <Loaded from={savedQuotes} retry={savedQuotes.refresh}>
    {#snippet empty()}
      <EmptyState
        icon={Bookmark}
        title="No saved quotes yet"
        text="Price a loan in Quote and press Save quote. A borrower’s variants then stand side by side here."
      >
        <Button variant="primary" onclick={() => navigate('quote')}>Go to Quote</Button>
      </EmptyState>
    {/snippet}
    {#if shown.length === 0}
      <EmptyState icon={Search} title="No quote matches" text="Try fewer words, or a part of the borrower’s name.">
        <Button onclick={() => (search = '')}>Show all quotes</Button>
      </EmptyState>
    {:else}
      <Card flush>
        <Table label="Saved quotes" {columns} rows={shown.slice(0, limit)}>
          {#snippet cell(quote: QuoteSummary, column: Column<QuoteSummary>)}
            {#if column === BORROWER}
              <a class="name" href={href('quote', 'saved', quote.id)}>{quote.borrower}</a>
              {#if quote.madeUp}<SampleMark />{/if}
            {:else if column === VARIANT}
              <span class="name">{quote.name}</span>
            {:else}
              <QuoteStatus {quote} />
            {/if}
          {/snippet}
        </Table>
      </Card>
      {#if shown.length > limit}<div><Button onclick={() => (limit += PAGE)}>Show older quotes</Button></div>{/if}
    {/if}
  </Loaded>
</Page>

<style>
  .search {
    width: 280px;
  }

  a {
    font-weight: 560;
    text-decoration: none;
  }

  .name {
    overflow-wrap: anywhere;
  }
</style>
