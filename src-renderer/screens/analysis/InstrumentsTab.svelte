<script lang="ts">
  import type { Priced } from '../../../src-engine/pricing/instruments/instrument.ts';
  import type { DrawnForm } from '../../../src-main/analysis/forms.ts';
  import type { AnalysisRequest, FilledForm } from '../../../src-main/jobs/tasks/analysis.ts';
  import { api, job, type JobWatch } from '../../lib/api.ts';
  import InstrumentResult from './InstrumentResult.svelte';
  import Workbench from './Workbench.svelte';

  const { market, settings }: AnalysisRequest = $props();

  const ask = (json: FilledForm, watch: JobWatch): Promise<Priced> => job(api.analysis.price.$post({ json }), watch);
</script>

<Workbench {market} {settings} list="instruments" label="Instrument" {ask}>
  {#snippet children(priced: Priced, form: DrawnForm, filled: FilledForm)}
    <InstrumentResult {priced} {form} {filled} />
  {/snippet}
</Workbench>
