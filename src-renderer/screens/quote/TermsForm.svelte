<script lang="ts">
  import { formatDate } from '../../../src-engine/dates/calendar.ts';
  import { DEFAULT_BEHAVIOUR } from '../../../src-engine/loans/behaviour/presets.ts';
  import {
    ALTERNATIVES,
    LOAN_FIELD_NAMES,
    LOAN_FIELDS,
    type LoanField,
    SCHEDULE_FIELDS,
  } from '../../../src-engine/loans/fields.ts';
  import { termOf } from '../../../src-engine/loans/resolve.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { termText, type TermValue } from '../book/term-text.ts';
  import RateBorrower from '../firm/RateBorrower.svelte';
  import BehaviourFields from '../portfolios/BehaviourFields.svelte';
  import TermField from '../portfolios/TermField.svelte';
  import AssumedTerms from './AssumedTerms.svelte';
  import ClauseFields from './ClauseFields.svelte';
  import type { Draft, Fault } from './draft.ts';
  import type { QuotePageState } from './page-state.svelte.ts';

  interface Props {
    page: QuotePageState;
    market: StoredMarket | undefined;
    currency: string;
    fault: Fault | undefined;
  }

  const FIRST = ['borrower', 'principal', 'rate', 'rating', 'fee'] as const;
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
  const PLACED: readonly string[] = [...FIRST, ...SCHEDULE, 'prepayment', 'anyDay', ...Object.keys(DEFAULT_BEHAVIOUR)];
  /** A field that has no place of its own is among the further terms. */
  const RARE = LOAN_FIELD_NAMES.filter((field) => !PLACED.includes(field));

  const { page, market, currency, fault }: Props = $props();
  const { draft, change } = $derived(page);
  const { contract } = $derived(page.reading);
  const usual = $derived(page.basis?.behaviour ?? DEFAULT_BEHAVIOUR);
  const behaviour = $derived({
    behaviour: draft.behaviour ?? usual.behaviour,
    barrier: draft.barrier ?? usual.barrier,
    cpr: draft.cpr ?? usual.cpr,
  });
  const ownBehaviour = $derived((draft.behaviour ?? draft.barrier ?? draft.cpr) !== undefined);
  let rareShown = $state(false);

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

  function whenEmpty(field: LoanField): string | undefined {
    const defaults: Draft = contract?.terms.defaults ?? {};
    const taken = defaults[field];
    if (taken !== undefined) return `${termText(field, taken)} (default)`;
    const words: Partial<Record<LoanField, string>> = {
      id: page.basis ? undefined : 'Next free',
      rating: 'Choose…',
      currency,
    };
    return words[field] ?? LOAN_FIELDS[field].whenEmpty;
  }

  function edit(field: LoanField, value: TermValue): void {
    change({ [ALTERNATIVES[field] ?? field]: undefined, [field]: value });
  }

  const errorAt = (field: LoanField): string | undefined => (fault?.field === field ? fault.message : undefined);

  $effect(() => {
    if (RARE.some((field) => field === fault?.field)) rareShown = true;
  });
</script>

{#snippet term(field: LoanField, wide = false)}
  {#if draft.payments === undefined || !SCHEDULE_FIELDS.includes(field)}
    <TermField
      {field}
      {currency}
      {wide}
      market={market?.market}
      placeholder={whenEmpty(field)}
      error={errorAt(field)}
      note={draft.assumed?.[field] && 'Assumed'}
      bind:value={() => draft[field] ?? implied[field], (value: TermValue) => edit(field, value)}
    />
  {/if}
{/snippet}

<h2>Loan</h2>
<AssumedTerms {draft} onconfirm={() => change({ assumed: undefined })} />
{#if draft.payments}
  <Notice>
    This loan lists its own {format.count(draft.payments.length, 'payment')}. Import it again to change them.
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
  {#each SCHEDULE as field (field)}{@render term(field)}{/each}
</div>
<Disclosure label="More terms" note="ID, current balance, recovery…" bind:open={rareShown}>
  <div class="fields">
    {#each RARE as field (field)}{@render term(field)}{/each}
  </div>
</Disclosure>

<h2>Repaying early</h2>
<ClauseFields
  text={draft.prepayment}
  {contract}
  error={errorAt('prepayment')}
  onchange={(prepayment: string) => change({ prepayment })}
/>
<Checkbox
  {...LOAN_FIELDS.anyDay}
  checked={draft.anyDay}
  onchange={(on: boolean) => change({ anyDay: on || undefined })}
/>

<h2>How the borrower acts</h2>
<BehaviourFields value={behaviour} oninput={change} />
{#if page.basis && ownBehaviour}
  <div>
    <Button small onclick={() => change({ behaviour: undefined, barrier: undefined, cpr: undefined })}>
      Use the portfolio’s behaviour
    </Button>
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
