<script lang="ts">
  import type { AnalysisRequest, FilledForm } from '../../../src-main/jobs/tasks/analysis.ts';
  import type { Plot } from '../../../src-main/shared/charts/chart.ts';
  import { api, job, type JobWatch } from '../../lib/api.ts';
  import PlotCard from './PlotCard.svelte';
  import Workbench from './Workbench.svelte';

  const { market, settings }: AnalysisRequest = $props();

  const ask = (json: FilledForm, watch: JobWatch): Promise<Plot[]> => job(api.analysis.plots.$post({ json }), watch);
</script>

<Workbench {market} {settings} list="charts" label="Charts of" {ask}>
  {#snippet children(plots: Plot[])}
    <div class="columns" style:--column="380px">
      {#each plots as plot (plot.title)}
        <PlotCard {plot} currency={market.currency} height={plots.length > 2 ? 190 : 300} />
      {/each}
    </div>
  {/snippet}
</Workbench>
