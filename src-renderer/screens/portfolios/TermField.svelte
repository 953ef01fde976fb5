<script lang="ts">
  import { z } from 'zod';
  import { addMonths, formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
  import { type DatedList, isListKind, LARGEST_AMOUNT } from '../../../src-engine/loans/field-types.ts';
  import { LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
  import { type Loan, loanSchema } from '../../../src-engine/loans/loan.ts';
  import { HIGHEST_RATE } from '../../../src-engine/loans/rate-fields.ts';
  import { BUILT_IN_INDICES, usableIndices } from '../../../src-engine/market/indices.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import { readClause } from '../../../src-main/shared/parse/clauses.ts';
  import { RATE_FIELD } from '../../lib/rate-field.ts';
  import { todaysDate } from '../../lib/today.ts';
  import DatedListField from '../../ui/DatedListField.svelte';
  import DateField from '../../ui/DateField.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import RiskWeightField from '../../ui/RiskWeightField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { FieldProps, Option } from '../../ui/types.ts';
  import { termText, type TermValue } from '../book/term-text.ts';

  /** The control that suits one of a loan's fields. */
  interface Props extends Omit<FieldProps, 'label'> {
    field: LoanField;
    value: TermValue;
    currency: string;
    market: Market | undefined;
    /** What an empty field stands for. */
    placeholder?: string;
    /** A list offers "Not stated" too. */
    clearable?: boolean;
    /** The loan's other terms, from which a new step or draw is suggested. */
    loan?: Partial<Loan>;
  }

  let {
    field,
    value = $bindable(),
    currency,
    market,
    placeholder,
    clearable = false,
    loan = {},
    ...rest
  }: Props = $props();
  const { label, kind, help, choices } = $derived(LOAN_FIELDS[field]);
  const look = $derived({ label, help, ...rest });
  const unit = $derived({ money: currency, percent: '%', price: 'per 100', months: 'months' }[kind as string]);

  function indexNames(): string[] {
    const usual = usableIndices(market ?? {}, currency);
    return (usual.length > 0 ? usual : BUILT_IN_INDICES).map(({ key }) => key);
  }

  /** A step a year on and half a point up, or a draw of a fifth of the amount a quarter on. */
  function suggest(list: DatedList): DatedList[number] {
    const start = loan.start ?? market?.valuationDate ?? todaysDate();
    const [date, last] = list.at(-1) ?? [start];
    const later = (months: number): string => formatDate(addMonths(parseDate(date), months));
    if (kind === 'datedAmounts') return [later(3), last ?? Math.ceil((loan.principal ?? 500_000) / 5)];
    return [later(12), Number(Math.min((last ?? loan.rate ?? 0.06) + 0.005, HIGHEST_RATE).toFixed(8))];
  }

  const options = $derived.by((): Option<TermValue>[] | undefined => {
    const names =
      field === 'index'
        ? indexNames()
        : field === 'rating' && market
          ? Object.keys({ ...market.credit, ...market.grades })
          : choices;
    const listed: readonly TermValue[] | undefined = kind === 'flag' ? [true, false] : names;
    if (listed === undefined) return undefined;
    // A rating or index that the market lacks stays in sight, beside the error that it causes.
    const all = new Set([...(clearable ? [undefined] : []), ...listed, ...(value === undefined ? [] : [value])]);
    return [...all].map((one) => ({ value: one, label: one === undefined ? 'Not stated' : termText(field, one) }));
  });

  const range = $derived.by(() => {
    const schema = loanSchema.shape[field];
    const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
    return inner instanceof z.ZodNumber ? { min: inner.minValue ?? undefined, max: inner.maxValue ?? undefined } : {};
  });

  const set = (next: TermValue): void => void (value = next);
</script>

{#if field === 'riskWeight'}
  <RiskWeightField {...look} {placeholder} bind:value={() => value as Loan['riskWeight'], set} />
{:else if options}
  <SelectField {...look} {placeholder} {options} bind:value />
{:else if unit}
  <NumberField
    {...look}
    {...range}
    {placeholder}
    {unit}
    exponent={kind === 'percent' ? -2 : 0}
    integer={kind === 'months'}
    bind:value={() => value as number | undefined, set}
  />
{:else if isListKind(kind)}
  {@const areRates = kind === 'datedRates'}
  <DatedListField
    {...look}
    names={areRates ? { entry: 'step', number: 'rate' } : { entry: 'draw', number: 'amount' }}
    number={areRates ? RATE_FIELD : { unit: currency, min: 0.01, max: LARGEST_AMOUNT }}
    {suggest}
    bind:value={() => value as DatedList | undefined, set}
  />
{:else if kind === 'date'}
  <DateField {...look} bind:value={() => value as string | undefined, set} />
{:else}
  <TextField
    {...look}
    {placeholder}
    bind:value={() => value as string | undefined, set}
    onchange={(typed: string) => kind === 'clause' && set(readClause(typed) ?? typed)}
  />
{/if}
