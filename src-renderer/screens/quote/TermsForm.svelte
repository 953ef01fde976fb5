<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import { formatDate, wholeMonths } from '../../../src-engine/dates/calendar.ts';
  import { behaviourOf, statedBehaviour, withOwnBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
  import { BEHAVIOUR_FIELDS } from '../../../src-engine/loans/behaviour/fields.ts';
  import type { Behaviour } from '../../../src-engine/loans/behaviour/presets.ts';
  import { RATE_TYPES, type RateType } from '../../../src-engine/loans/coupons/rate-terms.ts';
  import {
    ALTERNATIVES,
    LOAN_FIELD_NAMES,
    LOAN_FIELDS,
    type LoanField,
    SCHEDULE_FIELDS,
  } from '../../../src-engine/loans/fields.ts';
  import { termOf } from '../../../src-engine/loans/resolve.ts';
  import { RATE_TYPE_NAMES } from '../../../src-main/shared/labels/rates.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { format } from '../../lib/format.ts';
  import { todaysDate } from '../../lib/today.ts';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Notice from '../../ui/Notice.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import BehaviourFields from '../behaviour/BehaviourFields.svelte';
  import { curveBasis } from '../behaviour/curve-basis.ts';
  import { termText, type TermValue } from '../book/term-text.ts';
  import RateBorrower from '../firm/RateBorrower.svelte';
  import TermField from '../portfolios/TermField.svelte';
  import AssumedTerms from './AssumedTerms.svelte';
  import ClauseFields from './ClauseFields.svelte';
  import type { Draft, Fault } from './draft.ts';
  import type { QuotePageState } from './page-state.svelte.ts';
  import PaymentsDialog from './PaymentsDialog.svelte';
  import { asRateType, RATE_FIELDS, RATE_TYPE_FIELDS, rateTypeIn } from './rate-types.ts';

  interface Props {
    page: QuotePageState;
    market: StoredMarket | undefined;
    currency: string;
    /** As the market has it, for an indexed loan that states no rate. */
    rateInForce: number | undefined;
    fault: Fault | undefined;
  }

  const FIRST = ['borrower', 'principal', 'rating'] as const;
  const SCHEDULE = [
    'start',
    'maturity',
    'termMonths',
    'frequency',
    'amortization',
    'amortizationMonths',
    'interestOnlyMonths',
    'dayCount',
  ] as const;
  const PLACED: readonly string[] = [
    ...FIRST,
    'fee',
    'rate',
    ...RATE_FIELDS,
    ...SCHEDULE,
    'prepayment',
    'freeShare',
    'anyDay',
    ...BEHAVIOUR_FIELDS,
  ];
  /** A field that has no place of its own is among the further terms. */
  const RARE = LOAN_FIELD_NAMES.filter((field) => !PLACED.includes(field));
  const OF_ANNUITIES: readonly LoanField[] = ['instalment', 'instalmentRule', 'initialRepayment'];
  const OF_REPAYING: readonly LoanField[] = ['amortizationMonths', 'interestOnlyMonths', ...OF_ANNUITIES];
  const RATE_TYPE_OPTIONS = RATE_TYPES.map((value) => ({ value, label: RATE_TYPE_NAMES[value] }));

  const { page, market, currency, rateInForce, fault }: Props = $props();
  const { draft, change } = $derived(page);
  const { contract } = $derived(page.reading);
  let rareShown = $state(false);
  let pasting = $state(false);
  /** The field that was last typed in. It stays in sight while it is empty for a moment. */
  let typedIn = $state<LoanField>();
  const rateType = $derived(typedIn === 'firstReset' && draft.index !== undefined ? 'hybrid' : rateTypeIn(draft));

  const rateFields = $derived(new Set<LoanField>(['rate', ...RATE_TYPE_FIELDS[rateType], ...RATE_FIELDS]));

  /** What follows from the other terms, for the fields that were not given. */
  const implied = $derived<Draft>(
    contract === undefined
      ? {}
      : {
          start: formatDate(contract.terms.start),
          maturity: formatDate(contract.terms.maturity),
          termMonths: termOf(contract),
        },
  );

  /** Whether this kind of loan has a use for the field, or the field holds something to clear. */
  function isShown(field: LoanField): boolean {
    if (draft.payments !== undefined) return !SCHEDULE_FIELDS.includes(field);
    if (draft[field] !== undefined || (field === typedIn && field !== 'rateSteps')) return true;
    if (RATE_FIELDS.includes(field)) return RATE_TYPE_FIELDS[rateType].includes(field);
    if (draft.amortization === 'bullet') return !OF_REPAYING.includes(field);
    return draft.amortization !== 'linear' || !OF_ANNUITIES.includes(field);
  }

  function noteOn(field: LoanField): string | undefined {
    if (draft.assumed?.[field]) return 'Assumed';
    const { start, floating } = contract?.terms ?? {};
    if (field !== 'firstReset' || start === undefined || floating === undefined) return undefined;
    return `After ${format.count(wholeMonths(start, floating.firstReset), 'month')}`;
  }

  function chooseRateType(type: RateType): void {
    const start = implied.start ?? draft.start ?? todaysDate();
    typedIn = undefined;
    change(asRateType(type, draft, { start, termMonths: implied.termMonths, rate: rateInForce }, market?.market));
  }

  function whenEmpty(field: LoanField): string | undefined {
    const defaults: Draft = contract?.terms.defaults ?? {};
    const taken = defaults[field];
    if (taken !== undefined) return `${termText(field, taken)} (default)`;
    const words: Partial<Record<LoanField, string>> = {
      id: page.basis ? undefined : 'Next free',
      rating: 'Choose…',
      rate:
        draft.index !== undefined && rateInForce !== undefined
          ? `${format.number(100 * rateInForce, 3)} today`
          : undefined,
      freeShare: contract?.terms.freeShare
        ? `${format.plain(100 * contract.terms.freeShare)} (the clause’s)`
        : undefined,
      resetMonths: contract && `${contract.terms.periodMonths} (default)`,
      currency,
    };
    return words[field] ?? LOAN_FIELDS[field].whenEmpty;
  }

  function edit(field: LoanField, value: TermValue): void {
    typedIn = field;
    change({ [ALTERNATIVES[field] ?? field]: undefined, [field]: value });
  }

  const errorAt = (field: LoanField): string | undefined => (fault?.field === field ? fault.message : undefined);

  $effect(() => {
    if (RARE.some((field) => field === fault?.field)) rareShown = true;
  });
</script>

{#snippet term(field: LoanField, wide = false)}
  {#if isShown(field)}
    <TermField
      {field}
      {currency}
      {wide}
      market={market?.market}
      loan={draft}
      placeholder={whenEmpty(field)}
      error={errorAt(field)}
      note={noteOn(field)}
      bind:value={() => draft[field] ?? implied[field], (value: TermValue) => edit(field, value)}
    />
  {/if}
{/snippet}

<h2>Loan</h2>
<AssumedTerms {draft} onconfirm={() => change({ assumed: undefined })} />
{#if draft.payments}
  <Notice>
    This loan lists its own {format.count(draft.payments.length, 'payment')}.
    <div class="row">
      <Button small onclick={() => (pasting = true)}>Edit the payments</Button>
      <Button small onclick={() => change({ payments: undefined, maturity: implied.maturity })}>
        Use a rate instead
      </Button>
    </div>
  </Notice>
{/if}
<div class="fields">
  {#each FIRST as field (field)}{@render term(field, field === 'borrower')}{/each}
  {#if market}
    <div class="wide beside">
      <RateBorrower
        marketId={market.id}
        borrower={draft.borrower}
        rating={draft.rating}
        onrated={(rating: string) => change({ rating })}
      />
    </div>
  {/if}
  {#if draft.payments === undefined}
    <SelectField
      label="Type of rate"
      help="Fixed, in steps, following an index from the start, or fixed until a first reset."
      options={RATE_TYPE_OPTIONS}
      value={rateType}
      onchange={chooseRateType}
    />
  {/if}
  {#each rateFields as field (field)}{@render term(field)}{/each}
  {#each SCHEDULE as field (field)}{@render term(field)}{/each}
  {@render term('fee')}
</div>
<Disclosure
  label="More terms"
  note={draft.draws
    ? `${format.count(draft.draws.length, 'draw')}, ID, product, extra margin…`
    : 'ID, product, extra margin…'}
  bind:open={rareShown}
>
  <div class="fields">
    {#each RARE as field (field)}{@render term(field)}{/each}
    {#if draft.payments === undefined}
      <div class="wide">
        <Button small icon={ClipboardPaste} onclick={() => (pasting = true)}>Paste a list of payments</Button>
      </div>
    {/if}
  </div>
</Disclosure>
{#if pasting}<PaymentsDialog {draft} {currency} onapply={change} onclose={() => (pasting = false)} />{/if}

<h2>Prepayment</h2>
<ClauseFields text={draft.prepayment} {contract} error={errorAt('prepayment')} onchange={change} />
<div class="fields">{@render term('freeShare')}</div>
<Checkbox
  {...LOAN_FIELDS.anyDay}
  checked={draft.anyDay}
  onchange={(on: boolean) => change({ anyDay: on || undefined })}
/>

<h2>How the borrower acts</h2>
<BehaviourFields
  value={behaviourOf(draft, page.basis?.behaviour)}
  basis={curveBasis(market, [{ rating: draft.rating, maturity: implied.maturity }], page.basis?.settings)}
  oninput={(own: Behaviour) => change(withOwnBehaviour(own))}
/>
{#if page.basis && statedBehaviour(draft)}
  <div>
    <Button small onclick={() => change(withOwnBehaviour(undefined))}>Use the portfolio’s behaviour</Button>
  </div>
{:else if page.basis}
  <p class="muted small">This loan states none of its own, so this is the portfolio’s.</p>
{/if}

<style>
  .fields {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
  }

  .beside {
    margin: calc(-1 * var(--space-1)) calc(-1 * var(--space-2));

    > :global(button) {
      color: var(--accent);
    }
  }

  h2:not(:first-child) {
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
