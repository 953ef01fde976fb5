<script lang="ts">
  import { z } from 'zod';
  import { LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
  import { loanSchema } from '../../../src-engine/loans/loan.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import { readClause } from '../../../src-main/shared/parse/clauses.ts';
  import DateField from '../../ui/DateField.svelte';
  import NumberField from '../../ui/NumberField.svelte';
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
  }

  let { field, value = $bindable(), currency, market, placeholder, clearable = false, ...rest }: Props = $props();
  const { label, kind, help, choices } = $derived(LOAN_FIELDS[field]);
  const look = $derived({ label, help, ...rest });
  const unit = $derived({ money: currency, percent: '%', price: 'per 100', months: 'months' }[kind as string]);

  const options = $derived.by((): Option<TermValue>[] | undefined => {
    const names = field === 'rating' && market ? Object.keys({ ...market.credit, ...market.grades }) : choices;
    const listed: readonly TermValue[] | undefined = kind === 'flag' ? [true, false] : names;
    if (listed === undefined) return undefined;
    // A rating that the market lacks stays in sight, beside the error that it causes.
    const all = new Set([...(clearable ? [undefined] : []), ...listed, ...(value === undefined ? [] : [value])]);
    return [...all].map((one) => ({ value: one, label: one === undefined ? 'Not stated' : termText(field, one) }));
  });

  const range = $derived.by(() => {
    const schema = loanSchema.shape[field];
    const inner = schema.type === 'optional' ? schema.unwrap() : schema;
    return inner instanceof z.ZodNumber ? { min: inner.minValue ?? undefined, max: inner.maxValue ?? undefined } : {};
  });

  const set = (next: TermValue): void => void (value = next);
</script>

{#if options}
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
