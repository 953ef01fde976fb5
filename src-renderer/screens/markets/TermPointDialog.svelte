<script lang="ts">
  import type { Snippet } from 'svelte';
  import { monthsAsTenor } from '../../../src-engine/dates/tenor.ts';
  import { MOST_MONTHS } from '../../../src-engine/loans/field-types.ts';
  import { MARGIN_FIELD } from '../../lib/rate-field.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';

  /** Asks for a remaining term and a spread at it. */
  interface Props {
    title: string;
    /** Of the spread. */
    label: string;
    onadd: (tenor: string, spread: number) => Promise<void>;
    onclose: () => void;
    /** Further fields, which come first. */
    children?: Snippet;
  }

  const { title, label, onadd, onclose, children }: Props = $props();
  const added = $state<{ months?: number; spread?: number }>({});

  function add(): void {
    const { months, spread } = added;
    if (months === undefined || spread === undefined) return;
    void attempt(() => onadd(monthsAsTenor(months), spread));
    onclose();
  }
</script>

<Dialog {title} {onclose} onsubmit={add}>
  {@render children?.()}
  <div class="fields">
    <NumberField
      label="Remaining term"
      unit="months"
      integer
      required
      min={1}
      max={MOST_MONTHS}
      bind:value={added.months}
    />
    <NumberField {...MARGIN_FIELD} {label} required bind:value={added.spread} />
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Add</Button>
  {/snippet}
</Dialog>
