<script lang="ts">
  import type { Place } from '../../../src-main/importers/market/options.ts';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';

  /** Which sheet or column of a file to read. */
  interface Props {
    key: keyof Place;
    /** The file's label. */
    of: string;
    /** Known once the reader has asked. */
    choices?: readonly string[];
    value: string | undefined;
    onchange: (value: string | undefined) => void;
  }

  const { key, of, choices, value, onchange }: Props = $props();
  const label = $derived(`${of}: ${key === 'sheet' ? 'sheet' : 'column or series'}`);
</script>

{#if choices?.length}
  <SelectField
    {label}
    placeholder="Choose…"
    error={value === undefined ? 'Choose one.' : undefined}
    options={choices.map((name) => ({ value: name, label: name }))}
    {value}
    {onchange}
  />
{:else}
  <TextField
    {label}
    placeholder="As the file shows"
    bind:value={() => value, (text: string | undefined) => onchange(text?.trim() ? text : undefined)}
  />
{/if}
