<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Value } from '../../src-main/shared/table.ts';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';

  /** Shows an answer in whichever state it is: loading, failed, an empty list, or there. */
  interface Props {
    from: { readonly value?: Value; readonly error?: Error };
    retry?: () => unknown;
    empty?: Snippet;
    children: Snippet<[Value]>;
  }

  const { from, retry, empty, children }: Props = $props();
</script>

{#if from.error}
  <Notice tone="danger">
    {from.error.message}
    {#snippet actions()}
      {#if retry}<Button small onclick={() => retry()}>Try again</Button>{/if}
    {/snippet}
  </Notice>
{:else if from.value === undefined}
  <div><Progress label="Loading" /></div>
{:else if empty && Array.isArray(from.value) && from.value.length === 0}
  {@render empty()}
{:else}
  {@render children(from.value)}
{/if}

<style>
  /* A quick answer should not flash a bar. */
  div {
    width: 220px;
    margin: auto;
    padding: 32px 0;
    animation: appear 0s 0.25s backwards;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
