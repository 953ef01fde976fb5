<script lang="ts">
  import Anchor from '@lucide/svelte/icons/anchor';
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import Copy from '@lucide/svelte/icons/copy';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import Upload from '@lucide/svelte/icons/upload';
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import type { PortfolioState } from '../../../src-main/services/portfolios.ts';
  import type { LoanChange } from '../../../src-main/store/loans.ts';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { navigate } from '../../lib/router.svelte.ts';
  import { marketOf } from '../../state/lists.svelte.ts';
  import { valuationOf, valuePortfolio } from '../../state/valuing.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Menu from '../../ui/Menu.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import Page from '../../ui/Page.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { MenuItem } from '../../ui/types.ts';
  import Book from '../book/Book.svelte';
  import type { Line } from '../book/lines.ts';
  import type { LoanActions } from '../book/selection.ts';
  import ExportMenu from '../export/ExportMenu.svelte';
  import FirstStepsOffer from '../first-steps/FirstStepsOffer.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import { announceChange, deleteLoans, deletePortfolio, duplicatePortfolio, updatePortfolio } from './actions.ts';
  import AnchorDialog from './AnchorDialog.svelte';
  import AnchoringStatus from './AnchoringStatus.svelte';
  import Assumptions from './Assumptions.svelte';
  import EditLoansDialog from './EditLoansDialog.svelte';
  import { loadPortfolio, type LoadedPortfolio } from './load-portfolio.ts';
  import MarketMenu from './MarketMenu.svelte';
  import Remedies from './Remedies.svelte';
  import ValuingStatus from './ValuingStatus.svelte';

  let { portfolio, importing = $bindable() }: { portfolio: Portfolio; importing: boolean } = $props();
  const { id, name, currency, loanCount } = $derived(portfolio);
  const chosen = $derived(marketOf(portfolio));
  const valuation = $derived(valuationOf(id));
  const loaded = new Latest<LoadedPortfolio>();
  /** The market's name then needs the room. */
  const isNarrow = new MediaQuery('max-width: 1250px');
  let anchoring = $state(false);
  let renaming = $state(false);
  let editing = $state.raw<string[]>();

  /** After an edit, the new totals need not wait for the lines: those that are shown still hold, or are marked as changed. */
  function showTotals(state: PortfolioState, signal: AbortSignal): void {
    const shown = loaded.value;
    const isRenewed =
      shown?.portfolio.id === state.portfolio.id && shown.portfolio.revision === state.portfolio.revision;
    if (isRenewed && !signal.aborted && shown.outOfDate.every((cause) => cause === 'loans') && shown.run)
      loaded.value = { ...state, lines: shown.lines };
  }

  const load = (which: Portfolio): void =>
    void untrack(() => loaded.run(({ signal }) => loadPortfolio(which.id, (state) => showTotals(state, signal))));
  // Every refresh of the list brings a new `portfolio`, and so loads it again.
  $effect(() => load(portfolio));

  const idsOf = (lines: readonly Line[]): string[] => lines.map(({ terms }) => terms.id);
  const loanActions: LoanActions = {
    edit: (lines) => (editing = idsOf(lines)),
    remove: (lines) => void attempt(() => deleteLoans(id, idsOf(lines))),
  };
  const more: MenuItem[] = [
    { label: 'Anchor to prices…', icon: Anchor, onselect: () => (anchoring = true) },
    { label: 'Rename…', icon: Pencil, onselect: () => (renaming = true) },
    { label: 'Duplicate', icon: Copy, onselect: () => duplicatePortfolio(id) },
    { label: 'Delete', icon: Trash, danger: true, divided: true, onselect: () => deletePortfolio(portfolio) },
  ];

  function changed(change: LoanChange, kind: string): void {
    importing = false;
    editing = undefined;
    void announceChange(id, change, kind);
  }
</script>

<Page title={name}>
  {#snippet marks()}
    {#if portfolio.madeUp}<SampleMark />{/if}
  {/snippet}
  {#snippet details()}
    <MarketMenu {chosen} {currency} onchoose={(marketId: number) => updatePortfolio(id, { marketId })} />
    {#if chosen}<MarketMarks market={chosen.market} />{/if}
  {/snippet}
  {#snippet actions()}
    <Button icon={Upload} aria-label="Import loans" onclick={() => (importing = true)}>
      {isNarrow.current ? 'Import' : 'Import loans'}
    </Button>
    <Button icon={Plus} title="Add loan" onclick={() => navigate('portfolios', id, 'add')}>
      <span class:visually-hidden={isNarrow.current}>Add loan</span>
    </Button>
    <Button
      icon={Play}
      variant="primary"
      disabled={loanCount === 0 || valuation.pending}
      onclick={() => valuePortfolio(id)}
    >
      Value
    </Button>
    <Button icon={CalendarCheck} onclick={() => navigate('portfolios', id, 'month-end')}>Month end</Button>
    <ExportMenu portfolioId={id} runId={loaded.value?.run?.id} />
    <Menu label="More actions" icon={Ellipsis} iconOnly items={more} />
  {/snippet}

  <Loaded from={loaded} retry={() => load(portfolio)}>
    {#snippet children(state: LoadedPortfolio)}
      {#if state.lines.length === 0}
        <EmptyState
          icon={Upload}
          title="No loans yet"
          text="Bring them in from a CSV or Excel file, or add them one by one."
        >
          <Button variant="primary" onclick={() => (importing = true)}>Choose a file</Button>
        </EmptyState>
      {:else}
        {#if portfolio.madeUp}<FirstStepsOffer />{/if}
        <AnchoringStatus portfolioId={id} />
        <ValuingStatus {state} />
        <Book
          name="portfolio {id}"
          run={state.run}
          lines={state.lines}
          market={state.run?.market ?? chosen?.market}
          {currency}
          outOfDate={state.outOfDate.length > 0}
          actions={loanActions}
          onopen={({ terms }: Line) => navigate('portfolios', id, 'loans', terms.id)}
        >
          {#snippet assumptions()}<Assumptions {portfolio} lines={state.lines} />{/snippet}
          {#snippet remedies(doubted: readonly Line[])}<Remedies {portfolio} {doubted} />{/snippet}
        </Book>
      {/if}
    {/snippet}
  </Loaded>
</Page>

{#if importing}<ImportDialog
    portfolioId={id}
    onclose={() => (importing = false)}
    onimported={(change: LoanChange) => changed(change, 'the import')}
  />{/if}
{#if anchoring}<AnchorDialog portfolioId={id} onclose={() => (anchoring = false)} />{/if}
{#if renaming}
  <NameDialog
    title="Rename portfolio"
    label="Name"
    action="Rename"
    initial={name}
    onsubmit={(typed: string) => updatePortfolio(id, { name: typed })}
    onclose={() => (renaming = false)}
  />
{/if}
{#if editing}
  <EditLoansDialog
    portfolioId={id}
    ids={editing}
    {currency}
    market={chosen?.market}
    onclose={() => (editing = undefined)}
    onedited={(change: LoanChange) => changed(change, 'the edit')}
  />
{/if}
