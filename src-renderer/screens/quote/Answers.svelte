<script lang="ts">
  import { parseDate } from '../../../src-engine/dates/calendar.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import type { Quote } from '../../../src-engine/pricing/results.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import { ILLUSTRATIVE_RETURN } from '../../../src-main/shared/labels/returns.ts';
  import { href } from '../../lib/router.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import type { Draft } from './draft.ts';
  import ForwardTab from './ForwardTab.svelte';
  import Headline from './Headline.svelte';
  import { meetsHurdle } from './hurdle.ts';
  import OutlookTab from './OutlookTab.svelte';
  import type { QuotePageState } from './page-state.svelte.ts';
  import PriceTab from './PriceTab.svelte';
  import ReturnTab from './ReturnTab.svelte';
  import RiskTab from './RiskTab.svelte';
  import ScheduleTab from './ScheduleTab.svelte';

  interface Props {
    page: QuotePageState;
    contract: ResolvedLoan;
    market: Market | undefined;
    currency: string;
    question: Question | undefined;
    /** Undefined until the first answer, and while the loan cannot be valued. */
    quote: Quote | undefined;
    pending: boolean;
    /** Given for a booked loan, which only its form may change: opens a copy with these changes in Quote. */
    ontry?: (changes: Draft) => void;
  }

  const { page, contract, market, currency, question, quote, pending, ontry }: Props = $props();

  const hasStarted = $derived(market !== undefined && contract.terms.start < parseDate(market.valuationDate));
  const tabs = $derived(
    (
      [
        { value: 'price', label: 'Price', shown: quote },
        { value: 'return', label: 'Return', shown: quote },
        { value: 'outlook', label: 'Outlook', shown: quote },
        { value: 'risk', label: 'Risk', shown: quote },
        { value: 'schedule', label: 'Schedule and payoff', shown: true },
        { value: 'forward', label: 'Forward start', shown: quote && !hasStarted },
      ] as const
    ).filter(({ shown }) => shown),
  );
  const tab = $derived((tabs.find(({ value }) => value === page.tab) ?? tabs[0])?.value ?? 'schedule');
</script>

{#if quote}
  <Headline {quote} {contract} {currency} {pending} {hasStarted} />
  {@const offersWays = typeof quote.returnOnCapital === 'number' && !meetsHurdle(quote) && tab !== 'return'}
  {#if question && (quote.illustrativeBank ?? offersWays)}
    <p class="hints small">
      {#if quote.illustrativeBank}
        <span>
          <Badge tone="warning" help={ILLUSTRATIVE_RETURN}>Illustrative return</Badge>
          <a href={href('markets', question.marketId, 'bank')}>Enter your bank’s assumptions</a>
        </span>
      {/if}
      {#if offersWays}
        <button type="button" class="link" onclick={() => page.show('return')}>Ways to reach the hurdle</button>
      {/if}
    </p>
  {/if}
  {#if quote.fairRateNote}<Notice>{quote.fairRateNote}</Notice>{/if}
{/if}
{#each (quote ?? contract).notices as notice, index (index)}<Notice>{notice}</Notice>{/each}

{#if pending && !quote}
  <Progress label="Working out the fair rate" />
{:else}
  <Tabs label="Answers" {tabs} value={tab} onchange={page.show}>
    {#if tab === 'schedule'}
      <ScheduleTab {contract} {market} {currency} />
    {:else if quote && question && market}
      {#key market}
        {#if tab === 'price'}
          <PriceTab
            {question}
            {quote}
            {contract}
            {currency}
            isBooked={ontry !== undefined}
            onchoose={ontry ?? page.change}
          />
        {:else if tab === 'return'}
          <ReturnTab
            {question}
            {quote}
            {contract}
            {currency}
            {hasStarted}
            isBooked={ontry !== undefined}
            onchoose={ontry ?? page.change}
          />
        {:else if tab === 'outlook'}
          <OutlookTab {question} {quote} {currency} />
        {:else if tab === 'risk'}
          <RiskTab
            {question}
            {quote}
            {currency}
            givenPrice={page.draft.marketPrice}
            onanchor={ontry ? undefined : (extraMargin: number) => page.change({ extraMargin })}
          />
        {:else}
          <ForwardTab {question} {quote} {contract} {market} onchoose={ontry ? undefined : page.change} />
        {/if}
      {/key}
    {/if}
  </Tabs>
{/if}

<style>
  .hints {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    margin-block: calc(-1 * var(--space-1));
  }
</style>
