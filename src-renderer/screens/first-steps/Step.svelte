<script lang="ts">
  import type { Snippet } from 'svelte';
  import Card from '../../ui/Card.svelte';
  import StepNumber from '../../ui/StepNumber.svelte';

  interface Props {
    number: number;
    title: string;
    isDone: boolean;
    isNext: boolean;
    actions: Snippet;
    children: Snippet;
  }

  const { number, title, isDone, isNext, actions, children }: Props = $props();
</script>

<li aria-current={isNext ? 'step' : undefined}>
  <Card>
    <h2 class="row">
      <StepNumber {number} {isDone} isCurrent={isNext} />
      {title}
      {#if isDone}<span class="visually-hidden">(done)</span>{/if}
    </h2>
    <div class="stack">
      {@render children()}
      <p class="row">{@render actions()}</p>
    </div>
  </Card>
</li>

<style>
  h2 {
    font-size: var(--text-lg);
  }

  div {
    margin: -4px 0 2px 28px;
    overflow-wrap: anywhere;
  }
</style>
