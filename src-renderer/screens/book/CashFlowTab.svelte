<script lang="ts">
  import { untrack } from 'svelte';
  import type { Run } from '../../../src-main/store/runs.ts';
  import { project, projectionOf } from '../../state/valuing.ts';
  import JobStatus from '../../ui/JobStatus.svelte';
  import CashFlowView from './CashFlowView.svelte';

  /** A run's cash flows are worked out when they are first looked at, and then kept with it. */
  const { run }: { run: Run } = $props();
  const runId = $derived(run.id);
  const projection = $derived(projectionOf(runId));

  $effect(() => {
    const id = runId;
    untrack(() => project(id));
  });
</script>

{#if projection.value}
  <CashFlowView projection={projection.value} currency={run.market.currency} />
{:else}
  <JobStatus
    job={projection}
    label="Projecting cash flows"
    action="Project the cash flows"
    start={() => project(runId)}
  />
{/if}
