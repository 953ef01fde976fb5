<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Value } from '../../../src-main/shared/table.ts';
  import type { Latest } from '../../lib/latest.svelte.ts';
  import Loaded from '../../ui/Loaded.svelte';

  /** An answer that follows the typing. While the next is on its way, the last stays in place and turns grey. */
  const { answer, children }: { answer: Latest<Value>; children: Snippet<[Value]> } = $props();
</script>

<div class="stack" aria-busy={answer.pending}><Loaded from={answer} {children} /></div>

<style>
  div[aria-busy='true'] {
    color: var(--text-muted);
  }
</style>
