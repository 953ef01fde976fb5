<script lang="ts">
  import { addMonths, formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
  import { movedTo } from '../../../src-engine/loans/move.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import type { Quote } from '../../../src-engine/pricing/results.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import type { ForwardQuote } from '../../../src-main/services/quoting.ts';
  import { BLANK } from '../../../src-main/shared/format.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import type { Fact } from '../../ui/types.ts';
  import type { Draft } from './draft.ts';
  import { follow } from './follow.svelte.ts';
  import Followed from './Followed.svelte';

  interface Props {
    question: Question;
    quote: Quote;
    contract: ResolvedLoan;
    market: Market;
    /** Undefined for a booked loan, whose start only its form may change. */
    onchoose: ((changes: Draft) => void) | undefined;
  }

  const { question, quote, contract, market, onchoose }: Props = $props();
  const { currency } = $derived(market);
  const today = $derived(parseDate(market.valuationDate));
  const start = $derived(formatDate(contract.terms.start));
  const isLater = $derived(contract.terms.start > today);
  let lenderRating = $state<string>();

  const starts = $derived(
    [0, 3, 6, 12, 24].map((months) => ({
      value: formatDate(addMonths(today, months)),
      label: months === 0 ? 'Now' : format.count(months, 'month'),
    })),
  );
  const forward = follow(
    () => (isLater && !contract.terms.floating ? { ...question, lenderRating } : undefined),
    (json, watch) => job(api.quote.forward.$post({ json }), watch),
  );

  function startOn(date: string): void {
    onchoose?.(movedTo(contract, date));
  }

  function obliged({ spotFairRate, forwardValue }: ForwardQuote): Fact[] {
    const premium = quote.fairRate === null || spotFairRate === null ? undefined : quote.fairRate - spotFairRate;
    return [
      { label: 'Fair rate, starting now', text: format.percent(spotFairRate), help: 'The same loan, paid out today.' },
      {
        label: 'Fair rate, starting later',
        text: format.percent(quote.fairRate),
        help: 'The rate to fix today for the later start.',
      },
      {
        label: 'For starting later',
        text: premium === undefined ? BLANK : `${format.signed(premium * 1e4)} bp`,
        help: 'How much more to charge than for a loan that starts today.',
      },
      {
        label: 'Gain without prepayment',
        text: format.change(forwardValue, currency),
        help: 'The payments at the loan’s rate less the loan amount, in today’s money and without any fee.',
      },
    ];
  }

  function locked({ lockCost, forwardValue, standardError }: ForwardQuote): Fact[] {
    return [
      {
        label: 'Cost of the lock',
        text: format.money(lockCost, currency),
        help: 'What the lender can expect to lose, since the borrower takes the loan only if rates have risen above it.',
      },
      {
        label: 'Fee that covers it',
        text: format.percent(lockCost / contract.terms.loan.principal),
        help: 'The cost of the lock as a share of the loan amount, paid today.',
      },
      {
        label: 'Against a forward start',
        text: format.change(-lockCost - forwardValue, currency),
        help: 'What the lender gives up by letting the borrower walk away, compared with a loan that must be taken.',
      },
      {
        label: 'Simulation error',
        text: format.money(standardError, currency),
        help: 'The typical error that simulating leaves in the cost of the lock.',
      },
    ];
  }
</script>

<Card
  title="Agree the rate today, and pay out later"
  subtitle={onchoose
    ? 'Choose a wait here, or any date under Start.'
    : 'To try another start, choose Try changes in Quote from the menu.'}
>
  <div class="choices">
    {#if onchoose}<Segmented label="Start" options={starts} value={start} onchange={startOn} />{/if}
    <SelectField
      label="Your own rating"
      help="With it, the loan is made only if the lender too has not defaulted by the start."
      options={[
        { value: undefined, label: 'Cannot default' },
        ...Object.keys(market.credit).map((name) => ({ value: name, label: name })),
      ]}
      bind:value={lenderRating}
    />
  </div>
</Card>
{#if contract.terms.floating}
  <p class="muted">
    A rate lock cannot take a loan with an index. The figures above allow for a later start, if the borrower must take
    the loan.
  </p>
{:else if isLater}
  <Followed answer={forward}>
    {#snippet children(found: ForwardQuote)}
      <div class="columns" style:--column="250px">
        <Card title="Forward start" subtitle="The borrower must take the loan on {format.date(start)}.">
          <Facts facts={obliged(found)} />
        </Card>
        <Card title="Rate lock" subtitle="The borrower may take it then, or walk away.">
          <Facts facts={locked(found)} />
          {#each found.notices as notice, index (index)}<p class="muted small">{notice}</p>{/each}
        </Card>
      </div>
    {/snippet}
  </Followed>
{:else}
  <p class="muted">This loan starts now. Choose a later start to price a forward start and a rate lock.</p>
{/if}

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    justify-content: space-between;
    gap: var(--space-3);
  }
</style>
