<script lang="ts" generics="Value">
  import type { Value } from '../../src-main/shared/table.ts';
  import Field from './Field.svelte';
  import type { FieldProps, Option } from './types.ts';

  interface Props extends FieldProps {
    value: Value;
    options: readonly Option<Value>[];
    /** Shown while `value` is none of the options. */
    placeholder?: string;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, placeholder = 'Choose…', onchange, ...field }: Props = $props();
  const chosen = $derived(options.findIndex((option) => option.value === value));

  function choose(index: number): void {
    const option = options[index];
    if (!option) return;
    value = option.value;
    onchange?.(option.value);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <select {...control} bind:value={() => chosen, choose}>
      {#if chosen < 0}<option value={-1} disabled>{placeholder}</option>{/if}
      {#each options as option, index (index)}<option value={index}>{option.label}</option>{/each}
    </select>
  {/snippet}
</Field>
