<script lang="ts" generics="Value extends string | number">
  import type { Value } from '../../src-main/shared/table.ts';
  import type { Option } from './types.ts';

  interface Props {
    label: string;
    options: readonly Option<Value>[];
    value: Value;
    onchange?: (value: Value) => void;
  }

  let { label, options, value = $bindable(), onchange }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label>
      <input type="radio" {name} value={option.value} bind:group={value} onchange={() => onchange?.(option.value)} />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    width: fit-content;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--surface-hover);
  }

  label {
    position: relative;
    padding: 1px var(--space-2);
    border-radius: 4px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 520;
    white-space: nowrap;
  }

  label:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--border);
    color: var(--text);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
</style>
