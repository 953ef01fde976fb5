<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { DatedList } from '../../src-engine/loans/field-types.ts';
  import Button from './Button.svelte';
  import DateField from './DateField.svelte';
  import Explained from './Explained.svelte';
  import NumberField from './NumberField.svelte';
  import type { FieldProps, NumberFieldProps } from './types.ts';

  /** Dates, each with a number. */
  interface Props extends FieldProps {
    /** Undefined without any. */
    value: DatedList | undefined;
    /** What one entry is called, and what its number is. */
    names: { readonly entry: string; readonly number: string };
    number: Pick<NumberFieldProps, 'unit' | 'exponent' | 'min' | 'max'>;
    /** What a new entry starts as. */
    suggest: (list: DatedList) => DatedList[number];
  }

  let { value = $bindable(), label, help, note, error, names, number, suggest }: Props = $props();
  const list = $derived(value ?? []);
  const capital = $derived(names.entry.charAt(0).toUpperCase() + names.entry.slice(1));

  function edit(index: number, date: string | undefined, figure: number | undefined): void {
    // A field that is being retyped is empty for a moment, which must not take its entry away.
    if (date !== undefined && figure !== undefined) value = list.with(index, [date, figure]);
  }
</script>

<div class="list wide" role="group" aria-label={label}>
  <span class="muted small">
    {#if help}<Explained {help}>{label}</Explained>{:else}{label}{/if}
  </span>
  {#each list as [date, figure], index (index)}
    <div class="entry">
      <DateField
        label="{capital} {index + 1}: date"
        hideLabel
        required
        bind:value={() => date, (typed: string | undefined) => edit(index, typed, figure)}
      />
      <NumberField
        {...number}
        label="{capital} {index + 1}: {names.number}"
        hideLabel
        required
        bind:value={() => figure, (typed: number | undefined) => edit(index, date, typed)}
      />
      <Button
        variant="ghost"
        small
        icon={X}
        label="Remove {names.entry} {index + 1}"
        onclick={() => (value = list.length > 1 ? list.toSpliced(index, 1) : undefined)}
      />
    </div>
  {/each}
  {#if error}<p class="error small" role="alert">{error}</p>{:else if note}<p class="muted small">{note}</p>{/if}
  <div><Button small icon={Plus} onclick={() => (value = [...list, suggest(list)])}>Add a {names.entry}</Button></div>
</div>

<style>
  .list {
    display: grid;
    gap: var(--space-1);
  }

  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 24px;
    align-items: start;
    gap: var(--space-1);

    > :global(button) {
      margin-top: 3px;
    }
  }

  .error {
    color: var(--danger);
  }
</style>
