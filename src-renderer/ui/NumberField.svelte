<script lang="ts">
  import { untrack } from 'svelte';
  import { readNumber } from '../../src-main/shared/parse/typed-number.ts';
  import { format } from '../lib/format.ts';
  import { region } from '../lib/region.svelte.ts';
  import Button from './Button.svelte';
  import Field from './Field.svelte';
  import type { NumberFieldProps } from './types.ts';

  let {
    value = $bindable(),
    unit,
    exponent = 0,
    min = -Infinity,
    // No rate or share is above 1,000%, so 6.125 can be taken for one number only.
    max = unit === '%' ? 10 : Infinity,
    integer = false,
    placeholder,
    required,
    error,
    onchange,
    ...field
  }: NumberFieldProps = $props();

  const written = (number: number | undefined): string =>
    number === undefined ? '' : format.plain(number / 10 ** exponent);

  let text = $state('');
  let typing = $state(false);
  let touched = $state(false);
  /** The text is the field's own way of writing its value, so it is not in doubt. */
  let settled = $state(true);
  let input = $state<HTMLInputElement>();
  /** The value that `text` last stood for, which tells the user's own edits from a change made elsewhere. */
  let own: number | undefined;
  /** The value from before the present typing. */
  let before: number | undefined;

  function rangeFault(number: number): string | undefined {
    if (integer && !Number.isInteger(number)) return 'Write a whole number.';
    if (number < min) return `Write ${written(min)} or more.`;
    return number > max ? `Write ${written(max)} or less.` : undefined;
  }

  const wouldDo = (number: number): boolean => !settled && rangeFault(number) === undefined;
  const trimmed = $derived(text.trim());
  const { value: reading, candidates } = $derived(readNumber(trimmed, region.locale, { unit, exponent, wouldDo }));
  const isAmbiguous = $derived(candidates.length > 1);
  const fault = $derived.by(() => {
    if (trimmed === '') return required && touched ? 'This cannot be left empty.' : undefined;
    if (isAmbiguous) return `${trimmed} can be read in two ways. Which do you mean?`;
    return reading === undefined
      ? `Write a number such as ${format.plain(integer ? 1200 : 1234.5)}.`
      : rangeFault(reading);
  });
  const shownFault = $derived(typing && !isAmbiguous ? undefined : fault);

  function settle(number: number | undefined): void {
    own = before = number;
    text = untrack(() => written(number));
    settled = true;
  }

  $effect.pre(() => {
    if (value === own) return;
    settle(value);
    touched = false;
  });

  function read(typed: string): void {
    text = typed;
    typing = touched = true;
    settled = false;
    // The first digits of text that turns out not to read, such as the 5 of "5,25", are no value that the user gave.
    const meant = fault === undefined || trimmed === '' ? reading : before;
    if (meant !== own) value = own = meant;
  }

  function commit(): void {
    typing = false;
    if (fault !== undefined) return;
    const number = reading;
    settle(number);
    onchange?.(number);
  }

  function choose(number: number): void {
    settle(number);
    value = number;
    input?.focus();
    onchange?.(number);
  }

  /** Without group marks, which are what is in doubt. */
  const unmistakable = (number: number): string => format.ungrouped(number / 10 ** exponent);
</script>

<Field {...field} error={shownFault ?? error}>
  {#snippet children(control)}
    <div>
      <input
        {...control}
        bind:this={input}
        type="text"
        inputmode="decimal"
        autocomplete="off"
        {placeholder}
        {required}
        style:padding-right={unit && `calc(${Math.max(unit.length, 1.4)}ch + 13px)`}
        bind:value={() => text, read}
        onchange={commit}
        onblur={() => (typing = false)}
        {@attach (element: HTMLInputElement) => element.setCustomValidity(fault ?? '')}
      />
      {#if unit}<span class="muted small">{unit}</span>{/if}
    </div>
  {/snippet}
  {#snippet remedy()}
    {#if shownFault && candidates.length > 0}
      <div class="choices" role="group" aria-label="What you may have meant">
        {#each candidates as number (number)}
          <Button small onclick={() => choose(number)}>{isAmbiguous ? '' : 'Use '}{unmistakable(number)}</Button>
        {/each}
      </div>
    {/if}
  {/snippet}
</Field>

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
  }

  .choices {
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  input {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  span {
    position: absolute;
    right: var(--space-2);
    pointer-events: none;
  }
</style>
