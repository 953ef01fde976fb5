<script lang="ts">
  import type { Market } from '../../../src-engine/market/market.ts';
  import type { FormField } from '../../../src-main/analysis/forms.ts';
  import { choiceName } from '../../../src-main/shared/labels/choices.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import DateField from '../../ui/DateField.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import PercentField from '../../ui/PercentField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';

  interface Props {
    field: FormField;
    market: Market;
    value: unknown;
    error: string | undefined;
  }

  /** A longer label would wrap in half of the form, and push its field out of line. */
  const NARROW_LABEL = 24;

  let { field, market, value = $bindable(), error }: Props = $props();

  const { kind } = $derived(field);
  const shared = $derived({ label: field.label, help: field.help, error, wide: field.label.length > NARROW_LABEL });
  const options = $derived([
    ...(kind === 'rating' && !field.required ? [{ value: undefined, label: 'None' }] : []),
    ...(kind === 'rating'
      ? Object.keys(market.credit).map((name) => ({ value: name, label: name }))
      : (field.choices ?? []).map((choice) => ({ value: choice, label: choiceName(choice) }))),
  ]);
  const unit = $derived(kind === 'money' ? market.currency : kind === 'months' ? 'months' : undefined);

  const asText = (): string | undefined => (typeof value === 'string' ? value : undefined);
  const asNumber = (): number | undefined => (typeof value === 'number' ? value : undefined);
  const hold = (typed: unknown): void => void (value = typed);
</script>

{#if kind === 'choice' || kind === 'rating'}
  <SelectField {...shared} {options} bind:value={asText, hold} />
{:else if kind === 'flag'}
  <Checkbox label={field.label} help={field.help} wide bind:checked={() => value === true, hold} />
{:else if kind === 'date'}
  <DateField {...shared} bind:value={asText, hold} />
{:else if kind === 'percent'}
  <PercentField {...shared} bind:value={asNumber, hold} />
{:else if kind === 'json'}
  <TextField {...shared} wide rows={2} bind:value={asText, hold} />
{:else if kind === 'text' || kind === 'clause'}
  <TextField {...shared} bind:value={asText, hold} />
{:else}
  <NumberField {...shared} {unit} integer={kind === 'months'} bind:value={asNumber, hold} />
{/if}
