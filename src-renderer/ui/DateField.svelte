<script lang="ts">
  import { on } from 'svelte/events';
  import { FIRST_YEAR, formatDate, LAST_YEAR } from '../../src-engine/dates/calendar.ts';
  import { quoted } from '../../src-engine/errors.ts';
  import { readDate } from '../../src-main/shared/parse/dates.ts';
  import { format } from '../lib/format.ts';
  import { region } from '../lib/region.svelte.ts';
  import Field from './Field.svelte';
  import type { FieldProps } from './types.ts';

  interface Props extends FieldProps {
    /** YYYY-MM-DD, shown in the display language's order. Undefined while empty; half a date leaves it as it was. */
    value: string | undefined;
    required?: boolean;
    onchange?: (value: string | undefined) => void;
  }

  let { value = $bindable(), required, error, note, onchange, ...field }: Props = $props();
  let fault = $state<string>();
  const inRegion = $derived(value && region.datesDiffer ? `That is ${format.date(value)}.` : undefined);

  function read({ validity, value: typed }: HTMLInputElement): void {
    if (validity.badInput || validity.rangeUnderflow || validity.rangeOverflow) return;
    fault = undefined;
    if ((typed || undefined) === value) return;
    value = typed || undefined;
    onchange?.(value);
  }

  /** The control itself takes no pasted text. This reads what a tape's cell may hold. */
  function paste(event: ClipboardEvent, input: HTMLInputElement): void {
    if (document.activeElement !== input) return;
    event.preventDefault();
    const text = event.clipboardData?.getData('text').trim() ?? '';
    const day = readDate(text, region.dateOrder) ?? readDate(text, region.dateOrder === 'mdy' ? 'dmy' : 'mdy');
    fault = `${quoted(text)} is not a date.`;
    if (day === undefined) return;
    input.value = formatDate(day);
    read(input);
  }

  function leave(input: HTMLInputElement): void {
    fault = `Write a whole date from ${FIRST_YEAR} to ${LAST_YEAR}.`;
    read(input);
  }
</script>

<Field {...field} note={[inRegion, note].filter(Boolean).join(' ') || undefined} error={fault ?? error}>
  {#snippet children(control)}
    <input
      {...control}
      type="date"
      min="{FIRST_YEAR}-01-01"
      max="{LAST_YEAR}-12-31"
      {required}
      class:muted={value === undefined}
      oninput={({ currentTarget }) => read(currentTarget)}
      onblur={({ currentTarget }) => leave(currentTarget)}
      {@attach (input: HTMLInputElement) => on(document, 'paste', (event) => paste(event, input))}
      {@attach (input: HTMLInputElement) => {
        // Writing the same date back would reset the part that is being typed.
        if (input.value !== (value ?? '')) input.value = value ?? '';
      }}
    />
  {/snippet}
</Field>
