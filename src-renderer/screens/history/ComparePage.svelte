<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import type { Comparison } from '../../../src-main/services/compare-runs.ts';
  import type { Explanation } from '../../../src-main/services/explaining.ts';
  import { api, job, json } from '../../lib/api.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { href } from '../../lib/router.svelte.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import { addRisk } from '../../state/valuing.ts';
  import JobStatus from '../../ui/JobStatus.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Page from '../../ui/Page.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import MonthEndSteps from '../month-end/MonthEndSteps.svelte';
  import ChangeExportMenu from './ChangeExportMenu.svelte';
  import ChangeInValue from './ChangeInValue.svelte';
  import CompareHeadline from './CompareHeadline.svelte';
  import LargestMoves from './LargestMoves.svelte';
  import SideBySide from './SideBySide.svelte';

  interface Props {
    runId: string;
    earlierId: string;
    /** Whether the comparison ends a month end. */
    isMonthEnd: boolean;
  }

  const { runId, earlierId, isMonthEnd }: Props = $props();
  const param = $derived({ id: runId, earlier: earlierId });
  const loaded = new Latest<Comparison>();
  const explained = new Latest<Explanation>();
  const runs = $derived(loaded.value ? [loaded.value.after, loaded.value.before] : []);
  const illustrative = $derived(runs.find(({ market }) => market.illustrative?.length));

  async function explain(): Promise<void> {
    explained.clear();
    const done = await explained.run((watch) => job(api.runs[':id'].explain[':earlier'].$post({ param }), watch));
    // The risk figures have waited, so as not to hold up the comparison.
    if (done && isMonthEnd) await addRisk(Number(runId));
  }

  // Risk figures that arrive while this is shown refresh the portfolios.
  $effect(() => {
    if (!portfolios.pending)
      untrack(() => void loaded.run(() => json(api.runs[':id'].since[':earlier'].$get({ param }))));
  });
  onMount(() => void explain());
  onDestroy(explained.cancel);
</script>

<Page
  title="From run {earlierId} to run {runId}"
  subtitle={[...new Set(runs.toReversed().map(({ portfolioName }) => portfolioName))].join(', then ')}
  back={{ href: href('history'), label: 'History' }}
>
  {#snippet marks()}
    {#if runs.some(({ madeUp }) => madeUp)}<SampleMark />{/if}
    {#if illustrative}<MarketMarks market={illustrative.market} />{/if}
  {/snippet}
  {#snippet actions()}
    {#if loaded.value}<ChangeExportMenu comparison={loaded.value} disabled={explained.pending} />{/if}
  {/snippet}
  {#if isMonthEnd}<MonthEndSteps current={explained.value ? 'Export' : 'Compare'} />{/if}
  <Loaded from={loaded}>
    {#snippet children(comparison: Comparison)}
      <CompareHeadline {comparison} />
      {#if explained.value}
        <ChangeInValue {comparison} explanation={explained.value} />
        <LargestMoves {comparison} explanation={explained.value} />
      {:else}
        <JobStatus job={explained} label="Finding the causes" action="Find the causes" start={explain} />
      {/if}
      <SideBySide {comparison} />
    {/snippet}
  </Loaded>
</Page>
