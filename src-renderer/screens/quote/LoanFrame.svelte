<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import { format } from '../../lib/format.ts';
  import { href } from '../../lib/router.svelte.ts';
  import { marketOf } from '../../state/lists.svelte.ts';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Page from '../../ui/Page.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import TermSheetMenu from '../export/TermSheetMenu.svelte';
  import type { Draft, Fault } from './draft.ts';
  import type { QuotePageState } from './page-state.svelte.ts';
  import QuotePage from './QuotePage.svelte';

  /** The quote page for a loan of a portfolio, stored or new: it is valued as the portfolio's run would value it. */
  interface Props {
    title: string;
    portfolio: Portfolio;
    page: QuotePageState;
    saveFault: Fault | undefined;
    /** Given for a booked loan, which only its form may change: opens a copy with these changes in Quote. */
    ontry?: (changes: Draft) => void;
    /** Before and after the term sheet's menu. */
    status?: Snippet;
    buttons: Snippet;
  }

  const { title, portfolio, page, saveFault, ontry, status, buttons }: Props = $props();
  const market = $derived(marketOf(portfolio));
</script>

<Page {title} back={{ href: href('portfolios', portfolio.id), label: portfolio.name }}>
  {#snippet marks()}
    {#if portfolio.madeUp}<SampleMark />{/if}
  {/snippet}
  {#snippet details()}
    {#if market}
      <span class="truncate">Market: {market.name} · {format.date(market.market.valuationDate)}</span>
      <MarketMarks market={market.market} />
    {/if}
  {/snippet}
  {#snippet actions()}
    {@render status?.()}
    <TermSheetMenu question={page.questionIn(market)} madeUp={portfolio.madeUp} />
    {@render buttons()}
  {/snippet}
  <QuotePage {page} {market} currency={portfolio.currency} madeUp={portfolio.madeUp} {saveFault} {ontry} />
</Page>
