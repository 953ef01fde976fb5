<script lang="ts">
  import type { ImportField } from '../../../src-main/api/routes/imports.ts';
  import { LIST_EXAMPLES } from '../../../src-main/shared/parse/dated-lists.ts';
  import DateField from '../../ui/DateField.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { ImportDraft } from './draft.svelte.ts';

  /** The value of one field for the rows that lack it. It is sent as text, and read as a cell of the file would be. */
  interface Props {
    draft: ImportDraft;
    field: ImportField;
    ratings: readonly string[];
    note?: string;
    hideLabel?: boolean;
  }

  const EXAMPLES: Partial<Record<ImportField['kind'], string>> = {
    months: 'Such as 60 months',
    clause: 'Such as 5-4-3-2-1 or none',
    ...LIST_EXAMPLES,
  };

  const { draft, field, ratings, note, hideLabel }: Props = $props();
  const { role, label, kind, help, choices } = $derived(field);
  const look = $derived({ label, help: hideLabel ? undefined : help, note, hideLabel, error: draft.errorOf(role) });
  const value = $derived(draft.options.set?.[role]);
  const names = $derived(role === 'rating' && ratings.length > 0 ? ratings : kind === 'flag' ? ['yes', 'no'] : choices);
  const fill = (text: string | undefined): void => draft.fill(role, text?.trim() ? text : undefined);
  const capital = (name: string): string => (role === 'rating' ? name : name.charAt(0).toUpperCase() + name.slice(1));

  /** Numbers are typed in the regional format, and sent in a form that reads in one way only. */
  function asCell(number: number): string {
    if (kind === 'percent') return `${number}%`;
    return Number.isInteger(number) ? String(number) : number.toFixed(4);
  }

  /** Undefined for text that was remembered in another form, which then shows as it is. */
  const number = $derived([Number.parseFloat(value ?? '')].find((read) => asCell(read) === value));
</script>

{#if names}
  <SelectField
    {...look}
    options={[
      { value: undefined, label: 'Not given' },
      ...names.map((name) => ({ value: name, label: capital(name) })),
    ]}
    placeholder={value}
    {value}
    onchange={fill}
  />
{:else if kind === 'date'}
  <DateField {...look} {value} onchange={fill} />
{:else if kind === 'money' || kind === 'percent'}
  <NumberField
    {...look}
    unit={kind === 'percent' ? '%' : undefined}
    max={kind === 'percent' ? 1000 : Infinity}
    placeholder={value}
    value={number}
    onchange={(typed: number | undefined) => fill(typed === undefined ? undefined : asCell(typed))}
  />
{:else}
  <TextField
    {...look}
    placeholder={role === 'index' ? 'Such as PRIME or SOFR1M' : EXAMPLES[kind]}
    maxlength={200}
    {value}
    onchange={fill}
  />
{/if}
