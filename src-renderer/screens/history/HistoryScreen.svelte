<script lang="ts">
  import { route } from '../../lib/router.svelte.ts';
  import ComparePage from './ComparePage.svelte';
  import RunList from './RunList.svelte';
  import RunPage from './RunPage.svelte';

  const [, runId, , earlierId, purpose] = $derived(route.parts);
</script>

{#key route.parts}
  {#if runId === undefined}
    <RunList />
  {:else if earlierId === undefined}
    <RunPage {runId} />
  {:else}
    <ComparePage {runId} {earlierId} isMonthEnd={purpose === 'month-end'} />
  {/if}
{/key}
