<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import type { RunSummary } from '../../../src-main/store/runs.ts';
  import { api, json } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { href, navigate, redirect } from '../../lib/router.svelte.ts';
  import { marketOf, markets } from '../../state/lists.svelte.ts';
  import { addRisk, valuationOf, valuePortfolio } from '../../state/valuing.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import JobStatus from '../../ui/JobStatus.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import { MonthEnd } from './month-end.svelte.ts';
  import MonthEndForm from './MonthEndForm.svelte';
  import MonthEndSteps from './MonthEndSteps.svelte';

  const { portfolio }: { portfolio: Portfolio } = $props();
  const { id, name } = $derived(portfolio);
  const runs = new Latest<RunSummary[]>();
  const load = (): Promise<unknown> =>
    runs.run(async () => {
      const [all] = await Promise.all([json(api.runs.$get()), markets.refresh()]);
      return all.filter(({ portfolioId }) => portfolioId === id);
    });
  void load();

  let monthEnd = $state.raw<MonthEnd>();
  /** The valuation date, once the curve and the tape are stored. */
  let savedFor = $state<string>();
  let isShown = true;

  // Any refresh of the lists would otherwise lose the files.
  $effect(() => {
    const base = marketOf(portfolio);
    if (savedFor === undefined && !monthEnd?.saving.pending && base?.id !== monthEnd?.base.id)
      monthEnd = base && untrack(() => new MonthEnd(portfolio, base));
  });
  onDestroy(() => {
    isShown = false;
    monthEnd?.curve.cancel();
    monthEnd?.tape?.preview.cancel();
  });

  /** The last run of the latest earlier date; or, where there is none, the last of all. */
  function lastMonthsRun(date = '9999'): RunSummary | undefined {
    const dateOf = ({ market }: RunSummary): string => market.valuationDate;
    const earlier = runs.value?.filter((run) => dateOf(run) < date) ?? [];
    return earlier.sort((one, other) => dateOf(other).localeCompare(dateOf(one)))[0] ?? runs.value?.[0];
  }

  const earlier = $derived(lastMonthsRun(savedFor ?? monthEnd?.market?.valuationDate));

  async function value(): Promise<void> {
    const earlierId = earlier?.id;
    const run = await valuePortfolio(id, { withRisk: false });
    if (run && isShown && earlierId !== undefined) redirect('history', run.id, 'since', earlierId, 'month-end');
    else if (run) await addRisk(run.id);
  }

  async function confirm(): Promise<void> {
    const date = monthEnd?.market?.valuationDate;
    if (!(await monthEnd?.save())) return;
    savedFor = date;
    await value();
  }
</script>

<Page
  title="Month end"
  subtitle={earlier && `Compares with run ${earlier.id}, valued for ${format.date(earlier.market.valuationDate)}.`}
  back={{ href: href('portfolios', id), label: name }}
>
  {#snippet marks()}
    {#if portfolio.madeUp}<SampleMark />{/if}
  {/snippet}
  <Loaded from={runs} retry={load}>
    {#if savedFor !== undefined}
      <MonthEndSteps current="Value" />
      <p>The new month is stored. Undo takes back both the market and the loans.</p>
      <JobStatus job={valuationOf(id)} label="Valuing loans" action="Value and compare" start={value} />
    {:else if monthEnd && earlier}
      <MonthEndForm {monthEnd} onconfirm={confirm} />
    {:else}
      <EmptyState
        title="Nothing to compare with yet"
        text="A month end starts from last month’s run. Give the portfolio its loans and a market, and value it first."
      >
        <Button variant="primary" onclick={() => navigate('portfolios', id)}>Go to the portfolio</Button>
      </EmptyState>
    {/if}
  </Loaded>
</Page>
