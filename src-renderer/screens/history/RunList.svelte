<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import Clock from '@lucide/svelte/icons/clock';
  import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
  import { untrack } from 'svelte';
  import type { SummedFigure } from '../../../src-main/shared/book/lines.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import type { RunSummary } from '../../../src-main/store/runs.ts';
  import { api, json } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { href, navigate } from '../../lib/router.svelte.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import Trend from './Trend.svelte';

  const PAGE = 100;

  const runs = new Latest<RunSummary[]>();
  let portfolioId = $state<number>();
  let ticked = $state.raw<number[]>([]);
  let limit = $state(PAGE);

  const load = (): void => void untrack(() => runs.run(() => json(api.runs.$get())));
  // A valuation that ends while this is shown refreshes the portfolios.
  $effect(() => {
    if (!portfolios.pending) load();
  });

  const shown = $derived(
    runs.value?.filter((run) => portfolioId === undefined || run.portfolioId === portfolioId) ?? [],
  );
  /** With all portfolios on show, the trend and month end are those of the one that was valued last. */
  const [newest, ...older] = $derived(shown);
  const options = $derived([
    { value: undefined, label: 'All portfolios' },
    ...(portfolios.value ?? []).map(({ id, name }) => ({ value: id, label: name })),
  ]);

  const RUN: Column<RunSummary> = { label: 'Run' };
  const PORTFOLIO: Column<RunSummary> = { label: 'Portfolio' };
  const MARKET: Column<RunSummary> = { label: 'Market' };
  const BALANCE: Column<RunSummary> = { ...FIGURES.balance, numeric: true };
  const columns: Column<RunSummary>[] = [
    RUN,
    PORTFOLIO,
    MARKET,
    { label: 'Loans', numeric: true, text: ({ totals }) => format.number(totals.loans) },
    BALANCE,
    { ...FIGURES.value, numeric: true },
    { ...FIGURES.price, numeric: true, text: (run) => written(run, 'price') },
  ];

  function written({ totals, market }: RunSummary, name: SummedFigure): string {
    return format.figure(totals.loans > 0 ? totals[name] : undefined, FIGURES[name].unit, market.currency);
  }

  /** Ticking a third lets go of the first. */
  function tick(id: number): void {
    ticked = ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id].slice(-2);
  }
</script>

<Page title="History" subtitle="Every valuation is kept. Open one, or tick two to compare.">
  {#snippet actions()}
    <div class="choice">
      <SelectField label="Portfolio" hideLabel {options} bind:value={portfolioId} onchange={() => (ticked = [])} />
    </div>
    {#if newest}
      <Button icon={CalendarCheck} onclick={() => navigate('portfolios', newest.portfolioId, 'month-end')}>
        Month end
      </Button>
    {/if}
    <Button
      variant="primary"
      icon={GitCompare}
      disabled={ticked.length < 2}
      onclick={() => navigate('history', Math.max(...ticked), 'since', Math.min(...ticked))}
    >
      Compare
    </Button>
  {/snippet}
  <Loaded from={runs} retry={load}>
    {#if newest === undefined}
      <EmptyState
        icon={Clock}
        title="No runs yet"
        text="Each time you press Value in a portfolio, the run is kept here."
      />
    {:else}
      <Trend runs={[newest, ...older.filter((run) => run.portfolioId === newest.portfolioId)]} />
      <Card flush>
        <Table
          label="Runs"
          {columns}
          rows={shown.slice(0, limit)}
          highlight={({ id }: RunSummary) => ticked.includes(id)}
        >
          {#snippet cell(run: RunSummary, column: Column<RunSummary>)}
            {#if column === RUN}
              <div class="run">
                <input
                  type="checkbox"
                  aria-label="Compare run {run.id}"
                  checked={ticked.includes(run.id)}
                  onchange={() => tick(run.id)}
                />
                <div>
                  <a href={href('history', run.id)}>Run {run.id}</a>
                  <p class="muted small">{format.moment(run.createdAt)}</p>
                </div>
              </div>
            {:else if column === PORTFOLIO}
              <p class="name">{run.portfolioName}</p>
              {#if run.madeUp}<Badge tone="warning">Made-up loans</Badge>{/if}
            {:else if column === MARKET}
              <p class="name">{run.marketName}</p>
              <span class="muted small">{format.date(run.market.valuationDate)}</span>
              {#if run.market.illustrative?.length}<Badge tone="warning">Illustrative</Badge>{/if}
            {:else if column === BALANCE}
              <p>{written(run, 'balance')}</p>
              {#if run.totals.undrawn > 0}<p class="muted small">+ {written(run, 'undrawn')} undrawn</p>{/if}
            {:else}
              <p>{written(run, 'value')}</p>
              {#if run.totals.loans > 0}<p class="muted small">{written(run, 'accruedInterest')} accrued</p>{/if}
            {/if}
          {/snippet}
        </Table>
      </Card>
      {#if shown.length > limit}<div><Button onclick={() => (limit += PAGE)}>Show older runs</Button></div>{/if}
    {/if}
  </Loaded>
</Page>

<style>
  .choice {
    width: 220px;
  }

  .run {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding-block: 3px;
    white-space: nowrap;
  }

  input {
    margin: 0;
  }

  a {
    font-weight: 560;
    text-decoration: none;
  }

  .name {
    overflow-wrap: anywhere;
  }
</style>
