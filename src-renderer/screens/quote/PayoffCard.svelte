<script lang="ts">
  import { type Day, formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
  import { InputError } from '../../../src-engine/errors.ts';
  import { type Payoff, payoffQuote } from '../../../src-engine/loans/payoff.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import { discountCurve } from '../../../src-engine/market/curve.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import DateField from '../../ui/DateField.svelte';
  import Facts from '../../ui/Facts.svelte';
  import PercentField from '../../ui/PercentField.svelte';
  import type { Fact } from '../../ui/types.ts';

  interface Props {
    contract: ResolvedLoan;
    market: Market | undefined;
    currency: string;
    today: Day;
  }

  const { contract, market, currency, today }: Props = $props();
  let chosen = $state<string>();
  let referenceYield = $state<number>();

  /** The next payment, unless that is the last, after which there is nothing to pay off. */
  const firstDate = $derived(
    contract.periods.slice(0, -1).find(({ end }) => end > today)?.end ?? Math.max(today, contract.terms.start),
  );
  const date = $derived(chosen ?? formatDate(firstDate));
  const discount = $derived(market && discountCurve(today, market.curve.points));
  const { payoff, error } = $derived.by((): { payoff?: Payoff; error?: InputError } => {
    try {
      return { payoff: payoffQuote(contract, parseDate(date), { today, discount, referenceYield }) };
    } catch (thrown) {
      if (thrown instanceof InputError) return { error: thrown };
      throw thrown;
    }
  });
  const yieldError = $derived(error?.field === 'referenceYield' ? error.message : undefined);

  function factsOf({ balance, accruedInterest, penalty, total }: Payoff): Fact[] {
    const lines = [
      ['Balance', balance, 'Outstanding on that date, after any payment that falls on it.'],
      ['Accrued interest', accruedInterest, 'Interest since the last payment before that date.'],
      ['Penalty', penalty, 'What the clause charges on top of the balance.'],
      ['Total to pay', total, 'What ends the loan on that date.'],
    ] as const;
    return lines.map(([label, amount, help]) => ({ label, help, text: format.money(amount, currency, 2) }));
  }

  function inWords({ rule, makeWhole, nextAllowed, total }: Payoff): string {
    const money = (amount: number): string => format.money(amount, currency, 2);
    return [
      rule,
      makeWhole && `The lost yield is ${money(makeWhole.lostYield)}, and the floor ${money(makeWhole.floor)}.`,
      nextAllowed !== undefined && total !== null && 'The contract allows cancelling only on a payment date.',
      nextAllowed && `The next date that it allows is ${format.date(nextAllowed)}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
</script>

<Card
  title="Payoff quote"
  help="What the borrower pays to end the loan on a date, if every payment until then is made."
>
  <div class="columns">
    <div class="stack">
      <div class="fields">
        <DateField
          label="Payoff date"
          error={yieldError ? undefined : error?.message}
          bind:value={() => date, (typed: string | undefined) => (chosen = typed)}
        />
        {#if contract.clause.some(({ kind }) => kind.family === 'yieldMaintenance')}
          <PercentField
            label="Reference yield"
            help="For yield maintenance, compounded as often as the loan pays. Left empty, the market’s curve is used."
            placeholder="The curve"
            min={-0.2}
            max={1}
            error={yieldError}
            bind:value={referenceYield}
          />
        {/if}
      </div>
      {#if payoff}<p role="status">{inWords(payoff)}</p>{/if}
    </div>
    {#if payoff}<Facts facts={factsOf(payoff)} />{/if}
  </div>
</Card>

<style>
  .columns {
    --column: 220px;

    gap: var(--space-3) var(--space-5);
  }

  .fields {
    --column: 120px;
  }
</style>
