<script lang="ts">
  import { tick } from 'svelte';
  import { bankInForce } from '../../../src-engine/market/bank-in-force.ts';
  import { resolveMarket } from '../../../src-engine/market/resolve.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { api, job } from '../../lib/api.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import Notice from '../../ui/Notice.svelte';
  import Answers from './Answers.svelte';
  import { type Draft, type Fault, faultOf, projectedIn } from './draft.ts';
  import { follow, PAUSES } from './follow.svelte.ts';
  import type { QuotePageState } from './page-state.svelte.ts';
  import { setIsSample } from './sample-context.ts';
  import TermsForm from './TermsForm.svelte';

  /** Terms on the left, and answers on the right that follow the typing. */
  interface Props {
    page: QuotePageState;
    market: StoredMarket | undefined;
    currency: string;
    madeUp: boolean;
    /** Why the loan could not be saved. */
    saveFault?: Fault;
    /** Given for a booked loan, which only its form may change: opens a copy with these changes in Quote. */
    ontry?: (changes: Draft) => void;
  }

  const { page, market, currency, madeUp, saveFault, ontry }: Props = $props();
  setIsSample(() => madeUp);
  let terms = $state<HTMLElement>();

  /** Names and a given price change no value, so typing them asks nothing. */
  const question = $derived.by((): Question | undefined => {
    const whole = page.questionIn(market);
    return (
      whole && {
        ...whole,
        loan: { ...whole.loan, id: '', borrower: undefined, marketPrice: undefined, assumed: undefined },
      }
    );
  });
  const quote = follow(
    // A market can change under its ID, and so can the bank's assumptions that it takes from another.
    () =>
      question &&
      market && { json: question, market: market.market, bank: bankInForce(market.market, markets.value ?? []) },
    ({ json }, watch) => job(api.quote.$post({ json }), watch),
    PAUSES.headline,
  );
  const resolved = $derived(market && resolveMarket(market.market));
  const contract = $derived(page.contract && projectedIn(resolved, page.contract, page.basis?.behaviour));
  const fault = $derived(page.reading.fault ?? (quote.error && faultOf(quote.error)));

  async function checkFields(): Promise<void> {
    await tick();
    if (terms) page.checkFields(terms);
  }

  // Terms also change without typing, as when a preset replaces a field that did not read.
  $effect(() => {
    if (page.reading.contract) void checkFields();
  });
</script>

<div class="page" onfocusout={() => page.onrest?.()} onchange={() => page.onrest?.()}>
  <div
    bind:this={terms}
    class="terms stack"
    data-records-typing
    oninput={checkFields}
    onfocusin={checkFields}
    onfocusout={checkFields}
  >
    {#key page.edition}<TermsForm
        {page}
        {market}
        {currency}
        rateInForce={contract?.terms.rate}
        fault={saveFault ?? fault}
      />{/key}
  </div>
  <div class="answers stack">
    {#if fault ?? !page.contract}
      <Notice tone="warning" title="No answer yet.">
        {fault?.message ?? 'One of the terms on the left cannot be read.'}
      </Notice>
    {:else if !market}
      <Notice tone="warning" title="No market.">Choose one for the portfolio to see what this loan is worth.</Notice>
    {/if}
    {#if contract}
      <Answers
        {page}
        {contract}
        market={market?.market}
        {currency}
        {question}
        quote={fault ? undefined : quote.value}
        pending={quote.pending}
        {ontry}
      />
    {/if}
  </div>
</div>

<style>
  /* Each side scrolls by itself, out to the page's edges, so that the answers stay in sight beside any term. */
  .page {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template-columns: clamp(334px, 29%, 400px) minmax(0, 1fr);
  }

  .terms,
  .answers {
    position: relative;
    padding: var(--space-4) 20px;
    overflow: auto;

    > :global(*) {
      flex-shrink: 0;
    }
  }

  .terms {
    border-right: 1px solid var(--border);
    background: var(--surface);
  }

  .answers {
    container-type: inline-size;
  }
</style>
