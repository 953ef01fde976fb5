<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
  import { InputError, orInputError } from '../../../src-engine/errors.ts';
  import type { WorkingLine } from '../../../src-engine/loans/clauses/kind.ts';
  import { rateDifferential } from '../../../src-engine/loans/clauses/kinds/rate-differential.ts';
  import { yieldMaintenance } from '../../../src-engine/loans/clauses/kinds/yield-maintenance.ts';
  import { LARGEST_AMOUNT } from '../../../src-engine/loans/field-types.ts';
  import type { PayoffChoices } from '../../../src-engine/loans/payoff/basis.ts';
  import { type Payoff, payoffQuote } from '../../../src-engine/loans/payoff/quote.ts';
  import { type PayoffStatement, payoffStatement } from '../../../src-engine/loans/payoff/statement.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import { ratingNamed, resolveMarket } from '../../../src-engine/market/resolve.ts';
  import type { ContractInput } from '../../../src-main/reports/documents/contract.ts';
  import { LAPSE_REASONS } from '../../../src-main/shared/labels/payoff.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { RATE_FIELD } from '../../lib/rate-field.ts';
  import { todaysDate } from '../../lib/today.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import DateField from '../../ui/DateField.svelte';
  import Facts from '../../ui/Facts.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import type { Fact, NumberFieldProps } from '../../ui/types.ts';
  import { Exporter } from '../export/exporter.svelte.ts';
  import ExportProgress from '../export/ExportProgress.svelte';

  interface Props {
    contract: ResolvedLoan;
    source: ContractInput;
  }

  type Input =
    'amount' | 'allowanceUsed' | 'referenceYield' | 'comparisonRate' | 'reinvestmentRate' | 'savedRisk' | 'savedCosts';

  const { contract, source }: Props = $props();
  const { market, currency } = $derived(source);
  const today = $derived(parseDate(source.today));
  let chosen = $state<string>();
  let compensates = $state(false);
  const given = $state<Partial<Record<Input, number>>>({});

  const money = $derived({ unit: currency, min: 0, max: LARGEST_AMOUNT });
  const inputs = $derived<Record<Input, Omit<NumberFieldProps, 'value'>>>({
    amount: {
      ...money,
      label: 'Amount to repay',
      placeholder: 'All',
      help: 'For a partial prepayment: the principal that is repaid.',
    },
    allowanceUsed: {
      ...money,
      label: 'Allowance used',
      placeholder: '0',
      help: 'What has already been repaid free of charge this year.',
    },
    referenceYield: {
      ...RATE_FIELD,
      label: 'Reference yield',
      placeholder: 'The curve',
      help: 'For yield maintenance, compounded as often as the loan pays. Left empty, the market’s curve is used.',
    },
    comparisonRate: {
      ...RATE_FIELD,
      label: 'Comparison rate',
      placeholder: 'The market',
      help: 'What you now charge for the time that is left. Left empty, the curve and the borrower’s rating are used.',
    },
    reinvestmentRate: {
      ...RATE_FIELD,
      label: 'Reinvestment rate',
      help: 'What the repaid money can earn until the loan would be free.',
    },
    savedRisk: {
      ...RATE_FIELD,
      min: 0,
      label: 'Saved risk',
      placeholder: '0',
      help: 'A year, as a share of the balance.',
    },
    savedCosts: { ...money, label: 'Saved running costs', placeholder: '0', help: 'A year.' },
  });

  /** The next payment, unless that is the last, after which there is nothing to pay off. */
  const firstDate = $derived(
    contract.periods.slice(0, -1).find(({ end }) => end > today)?.end ?? Math.max(today, contract.terms.start),
  );
  const date = $derived(chosen ?? formatDate(firstDate));
  const resolved = $derived(market && resolveMarket(market));
  const credit = $derived(market && resolved?.credits.get(ratingNamed(market, contract.terms.loan.rating) ?? ''));
  const kinds = $derived(contract.clause.map(({ kind }) => kind));
  const hasLockout = $derived(kinds.some(({ family }) => family === 'lockout'));
  const shown = $derived<Input[]>([
    'amount',
    ...(contract.terms.freeShare > 0 ? (['allowanceUsed'] as const) : []),
    ...(kinds.includes(yieldMaintenance) ? (['referenceYield'] as const) : []),
    ...(kinds.includes(rateDifferential) ? (['comparisonRate'] as const) : []),
    ...(hasLockout && compensates ? (['reinvestmentRate', 'savedRisk', 'savedCosts'] as const) : []),
  ]);

  const choices = $derived.by((): PayoffChoices => {
    const { reinvestmentRate, savedRisk, savedCosts, ...own } = Object.fromEntries(
      shown.map((input) => [input, given[input]]),
    );
    return {
      ...own,
      compensation: reinvestmentRate === undefined ? undefined : { reinvestmentRate, savedRisk, savedCosts },
    };
  });
  const basis = $derived({ ...choices, today, discount: resolved?.discount });
  const quoted = $derived(orInputError(() => payoffQuote(contract, parseDate(date), { ...basis, credit })));
  const { payoff, error } = $derived(quoted instanceof InputError ? { error: quoted } : { payoff: quoted });
  const blamed = $derived(shown.find((input) => input === error?.field));
  const statement = $derived(orInputError(() => payoffStatement(contract, parseDate(date), basis)));

  const exporter = new Exporter();

  function saveLetter(): Promise<void> {
    const json = { ...source, date, choices, issued: todaysDate() };
    const stem = `Payoff letter ${json.loan.borrower ?? json.loan.id} ${date}`;
    return exporter.save(stem, 'pdf', (watch) => job(api.exports['payoff-letter'].$post({ json }), watch));
  }

  function holdingFacts({ interestPerDay, holdsUntil, lapse }: PayoffStatement): Fact[] {
    return [
      {
        label: 'Interest per further day',
        help: 'The per diem: what each day after the payoff date adds.',
        text: format.money(interestPerDay, currency, 2),
      },
      { label: 'Holds until', help: `After that, ${LAPSE_REASONS[lapse]}.`, text: format.date(holdsUntil) },
    ];
  }

  function factsOf({ balance, repaid, accruedInterest, penalty, total }: Payoff): Fact[] {
    const isPartial = repaid < balance;
    const lines = [
      ['Balance', balance, 'Outstanding on that date, after any payment that falls on it.'],
      ...(isPartial ? [['Repaid', repaid, 'The part of the balance that is repaid.'] as const] : []),
      ['Accrued interest', accruedInterest, 'Interest on what is repaid, since the last payment before that date.'],
      ['Penalty', penalty, 'What the clause charges on top of what is repaid.'],
      ['Total to pay', total, isPartial ? 'What the borrower pays on that date.' : 'What ends the loan on that date.'],
    ] as const;
    return lines.map(([label, amount, help]) => ({ label, help, text: format.money(amount, currency, 2) }));
  }

  function workingFact({ label, unit, value }: WorkingLine): Fact {
    const texts = {
      money: format.money(value, currency, 2),
      percent: format.share(value),
      months: format.plain(value, 2),
    };
    return { label, text: texts[unit] };
  }

  function inWords({ rule, nextAllowed, total, isLockedOut }: Payoff): string {
    return [
      rule,
      isLockedOut &&
        total === null &&
        hasLockout &&
        compensates &&
        'Give a reinvestment rate to work out the compensation.',
      nextAllowed !== undefined && total !== null && 'The contract allows prepayment only on a payment date.',
      nextAllowed && `The next date that it allows is ${format.date(nextAllowed)}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
</script>

<Card
  title="Payoff quote"
  help="What the borrower pays to repay the loan, or a part of it, on a date, if every payment until then is made."
>
  {#snippet actions()}
    <Button small icon={FileText} disabled={statement instanceof InputError} onclick={saveLetter}>Payoff letter</Button>
  {/snippet}
  <div class="columns">
    <div class="stack">
      <div class="fields">
        <DateField
          label="Payoff date"
          error={blamed ? undefined : error?.message}
          bind:value={() => date, (typed: string | undefined) => (chosen = typed)}
        />
        {#each shown as input (input)}
          <NumberField
            {...inputs[input]}
            error={input === blamed ? error?.message : undefined}
            bind:value={given[input]}
          />
        {/each}
      </div>
      {#if hasLockout}
        <Checkbox
          label="Sale in the lockout, against compensation"
          help="The German Vorfälligkeitsentschädigung (VFE). It is a valuation, not legal advice."
          bind:checked={compensates}
        />
      {/if}
      {#if payoff}<p role="status">{inWords(payoff)}</p>{/if}
      {#if typeof payoff?.total === 'number' && statement instanceof InputError}
        <p class="muted small">No payoff letter yet. {statement.message}</p>
      {/if}
    </div>
    {#if payoff}
      <div class="stack">
        <Facts facts={[...factsOf(payoff), ...(statement instanceof InputError ? [] : holdingFacts(statement))]} />
        {#if payoff.working.length > 0}
          <section aria-label="How the penalty is worked out">
            <h3 class="muted small">How the penalty is worked out</h3>
            <Facts facts={payoff.working.map(workingFact)} />
          </section>
        {/if}
      </div>
    {/if}
  </div>
</Card>
<ExportProgress {exporter} />

<style>
  .columns {
    --column: 220px;

    gap: var(--space-3) var(--space-5);

    :global(dt) {
      flex: initial;
    }

    :global(dd) {
      white-space: nowrap;
    }
  }

  .fields {
    --column: 120px;
  }
</style>
