<script lang="ts">
  import Calculator from '@lucide/svelte/icons/calculator';
  import { untrack } from 'svelte';
  import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
  import { format } from '../../lib/format.ts';
  import { href, navigate } from '../../lib/router.svelte.ts';
  import { usualExpiry } from '../../state/letterhead.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Page from '../../ui/Page.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import TermSheetMenu from '../export/TermSheetMenu.svelte';
  import { addLoan } from '../portfolios/actions.ts';
  import MarketMenu from '../portfolios/MarketMenu.svelte';
  import { variantsOf } from '../saved-quotes/actions.ts';
  import SaveQuoteDialog from '../saved-quotes/SaveQuoteDialog.svelte';
  import QuotePage from './QuotePage.svelte';
  import { quoting } from './quoting.svelte.ts';
  import SaveDialog from './SaveDialog.svelte';

  const { page } = quoting;
  const { market, madeUp } = $derived(quoting);
  const question = $derived(page.questionIn(market));
  const expires = $derived(page.expires ?? usualExpiry());
  const variants = $derived(variantsOf(page.draft.borrower?.trim() ?? ''));
  let saving = $state<'quote' | 'loan'>();
  const onclose = (): void => (saving = undefined);

  /** The next variant is then for the same borrower, and holds as long. */
  function keepLabels(saved: QuoteSummary): void {
    page.replace({ ...page.draft, borrower: saved.borrower });
    page.expires = saved.expires;
  }

  $effect.pre(() => {
    if (market) untrack(() => quoting.showIn(market));
  });
</script>

<Page title="Quote">
  {#snippet marks()}
    {#if madeUp}<SampleMark />{/if}
    <p class="links small truncate">
      <a href={href('quote', 'saved')}>Saved quotes</a>
      {#if variants[0]}
        <a href={href('quote', 'saved', variants[0].id)}>
          {format.count(variants.length, 'variant')} for this borrower
        </a>
      {/if}
    </p>
  {/snippet}
  {#snippet details()}
    {#if market}
      <MarketMenu chosen={market} onchoose={(id: number) => quoting.chooseMarket(id)} />
      <MarketMarks market={market.market} />
    {/if}
  {/snippet}
  {#snippet actions()}
    <Button disabled={!market} onclick={() => market && quoting.startAfresh(market)}>New quote</Button>
    <TermSheetMenu {question} {madeUp} {expires} onexpires={(date: string) => (page.expires = date)} />
    <Button disabled={!question} onclick={() => (saving = 'loan')}>Save to a portfolio</Button>
    <Button variant="primary" disabled={!question} onclick={() => (saving = 'quote')}>Save quote</Button>
  {/snippet}
  <Loaded from={markets} retry={markets.refresh}>
    {#snippet empty()}
      <EmptyState
        icon={Calculator}
        title="There is no market yet"
        text="A quote needs today’s rates. Add a market first."
      >
        <Button variant="primary" onclick={() => navigate('markets')}>Go to Markets</Button>
      </EmptyState>
    {/snippet}
    {#if market}<QuotePage {page} {market} currency={market.market.currency} {madeUp} />{/if}
  </Loaded>
</Page>

{#if saving === 'quote' && question}
  <SaveQuoteDialog {question} {madeUp} {expires} onsaved={keepLabels} {onclose} />
{:else if saving === 'loan' && market && page.loan}
  {@const { loan } = page}
  <SaveDialog
    title="Save to a portfolio"
    action="Save"
    loanId={loan.id}
    currency={market.market.currency}
    marketId={market.id}
    onsave={(portfolioId: number, id: string) => addLoan(portfolioId, { ...loan, id })}
    {onclose}
  />
{/if}

<style>
  /* They give way before the title does. */
  .links {
    flex-shrink: 1000;
    padding-block: 2px;
  }

  a {
    margin-inline: var(--space-1);
  }
</style>
