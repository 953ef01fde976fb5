<script lang="ts">
  import { assumedAtImport } from '../../../src-engine/loans/assumptions.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { termWithBasis } from '../book/term-text.ts';
  import type { Draft } from './draft.ts';

  /** The terms that the loan's file did not state. */
  const { draft, onconfirm }: { draft: Draft; onconfirm: () => void } = $props();
  const assumed = $derived(assumedAtImport(draft));
</script>

{#if assumed.length > 0}
  <Notice tone="warning" title="Not stated in the file.">
    <ul aria-label="Assumed terms">
      {#each assumed as { field, value, basis } (field)}
        <li>{LOAN_FIELDS[field].label}: {termWithBasis(field, value, basis)}</li>
      {/each}
    </ul>
    <Button small onclick={onconfirm}>Confirm as correct</Button>
  </Notice>
{/if}

<style>
  ul {
    margin: var(--space-1) 0 var(--space-2);
    padding-left: var(--space-4);
    overflow-wrap: anywhere;
  }
</style>
