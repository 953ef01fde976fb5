<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Market } from '../../../src-engine/market/market.ts';
  import { madeUpMarginsCaveat, notStartedCaveat, type Writing } from '../../../src-main/shared/book/caveats.ts';
  import { dimensionsFor } from '../../../src-main/shared/book/groups.ts';
  import { doubtAbout } from '../../../src-main/shared/labels/doubts.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import { format } from '../../lib/format.ts';
  import { todaysDate } from '../../lib/today.ts';
  import { riskOf } from '../../state/valuing.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import AttentionList from './AttentionList.svelte';
  import CashFlowTab from './CashFlowTab.svelte';
  import { concerns, hasEnded, likelyToRefinance, type Line, needsAttention, prepaysAtOnce } from './lines.ts';
  import LoanList from './LoanList.svelte';
  import LoanTable from './LoanTable.svelte';
  import OverviewCharts from './OverviewCharts.svelte';
  import RefinanceList from './RefinanceList.svelte';
  import RiskView from './RiskView.svelte';
  import type { LoanActions } from './selection.ts';
  import SpeedView from './SpeedView.svelte';
  import Totals from './Totals.svelte';
  import { type BookTab, viewOf } from './view.svelte.ts';

  /** Loans and what a run made of them: the body of a portfolio's page, and of a stored run's. */
  interface Props {
    /** Under which the user's arrangement is kept. */
    name: string;
    run: Run | null;
    lines: readonly Line[];
    market: Market | undefined;
    currency: string;
    outOfDate?: boolean;
    actions?: LoanActions;
    onopen: (line: Line) => void;
    assumptions: Snippet;
    /** What can be done about loans whose figures a lender would not believe. */
    remedies?: Snippet<[readonly Line[]]>;
  }

  const {
    name,
    run,
    lines,
    market,
    currency,
    outOfDate = false,
    actions,
    onopen,
    assumptions,
    remedies,
  }: Props = $props();
  let view = $derived(viewOf(name));
  const dimensions = $derived(dimensionsFor(market ?? { valuationDate: todaysDate(), credit: {} }));
  const valued = $derived(run && run.totals.loans > 0 ? run : undefined);
  const risk = $derived(run && riskOf(run.id));
  const write: Writing = {
    loans: (count) => format.count(count, 'loan'),
    money: (amount) => format.money(amount, currency),
    date: format.date,
  };
  const doubt = $derived(valued && !outOfDate ? doubtAbout(valued.totals, write) : undefined);
  // The sample is marked as made up throughout.
  const caveats = $derived(
    valued && !outOfDate && !valued.madeUp
      ? [...madeUpMarginsCaveat(valued.market, lines, write), ...notStartedCaveat(valued.market, lines, write)]
      : [],
  );
  const likely = $derived(lines.filter(likelyToRefinance));
  const troubled = $derived(lines.filter(needsAttention));
  const ended = $derived(lines.filter(hasEnded));
  const unvalued = $derived(troubled.filter(({ rejection }) => rejection !== undefined).length);

  const counted = ({ length }: readonly Line[]): string | undefined => (length > 0 ? format.number(length) : undefined);
  const tabs = $derived(
    (
      [
        { value: 'overview', label: 'Overview', shown: true },
        { value: 'risk', label: 'Risk', shown: valued },
        { value: 'speed', label: 'Prepayment speed', shown: valued?.totals.firstYearCpr !== undefined },
        { value: 'cashFlows', label: 'Cash flows', shown: valued },
        { value: 'refinance', label: 'Likely to refinance', count: counted(likely), shown: valued },
        { value: 'attention', label: 'Needs attention', count: counted(troubled), shown: run },
        { value: 'ended', label: 'No longer outstanding', count: counted(ended), shown: ended.length > 0 },
        { value: 'assumptions', label: 'Assumptions', shown: true },
      ] as const
    ).filter(({ shown }) => shown),
  );
  const tab = $derived(tabs.find(({ value }) => value === view.tab)?.value ?? 'overview');
</script>

{#if unvalued > 0 && !outOfDate}
  <Notice tone="warning">
    {format.count(unvalued, 'loan')} could not be valued, and {unvalued === 1 ? 'is' : 'are'} in no total. The reasons are
    under Needs attention.
  </Notice>
{/if}
{#each run?.notices ?? [] as notice, index (index)}<Notice>{notice}</Notice>{/each}
{#if caveats.length > 0}
  <Notice tone="warning">
    {#each caveats as caveat (caveat)}<p>{caveat}</p>{/each}
  </Notice>
{/if}
{#if doubt}
  {@const doubted = doubt.about === 'atOnce' ? lines.filter(prepaysAtOnce) : lines}
  <Notice tone="warning">
    {doubt.text}
    {#snippet actions()}
      {#if doubt.about === 'atOnce'}<Button small onclick={() => view.showOnly({ on: 'state', name: 'atOnce' })}>
          Show
        </Button>{/if}
      {@render remedies?.(doubted)}
    {/snippet}
  </Notice>
{/if}
{#if valued}<Totals totals={valued.totals} {currency} {outOfDate} />{/if}

<Tabs label="Views" {tabs} value={tab} onchange={(chosen: BookTab) => (view.tab = chosen)}>
  {#snippet aside()}
    {#if risk?.pending}
      <Progress label="Working out the risk" progress={risk.progress} oncancel={risk.cancel} />
    {:else if run}
      <span class="valued muted small">Valued {format.moment(run.createdAt)}</span>
    {/if}
  {/snippet}
  {#if tab === 'overview'}
    {#if valued && view.chartsShown}
      <OverviewCharts run={valued} {lines} {dimensions} bind:breakdown={view.breakdown} />
    {/if}
    <LoanTable {lines} {dimensions} {currency} bind:view {actions} {onopen} />
  {:else if tab === 'risk' && valued}
    <RiskView run={valued} oneditshocks={actions && (() => (view.tab = 'assumptions'))} />
  {:else if tab === 'speed' && valued}
    <SpeedView run={valued} {lines} {dimensions} />
  {:else if tab === 'cashFlows' && valued}
    <CashFlowTab run={valued} />
  {:else if tab === 'refinance'}
    <RefinanceList
      lines={likely}
      {currency}
      {onopen}
      onshowall={() => view.showOnly({ on: 'state', name: 'refinance' })}
    />
  {:else if tab === 'attention'}
    <AttentionList lines={troubled} {onopen} onshowall={() => view.showOnly({ on: 'state', name: 'attention' })} />
  {:else if tab === 'ended'}
    <LoanList
      title="Loans that are no longer outstanding"
      subtitle="They have matured or been repaid, so they are in no total. To delete them, select them in the table."
      lines={ended}
      columns={[{ label: 'Reason', text: (line: Line) => concerns(line).join(' ') }]}
      {onopen}
      onshowall={() => view.showOnly({ on: 'state', name: 'ended' })}
    />
  {:else}
    {@render assumptions()}
  {/if}
</Tabs>

<style>
  /* It takes the room that the tabs leave, and never makes them wrap. */
  .valued {
    flex: 1;
    font-size: 11.5px;
    line-height: 1.15;
    text-align: right;
  }
</style>
