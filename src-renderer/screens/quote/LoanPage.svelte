<script lang="ts">
  import { untrack } from 'svelte';
  import type { Loan } from '../../../src-engine/loans/loan.ts';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { href, redirect } from '../../lib/router.svelte.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import { inTurn } from '../../state/undo.svelte.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import { loadLoan } from './loan-edits.svelte.ts';
  import NewLoan from './NewLoan.svelte';
  import StoredLoan from './StoredLoan.svelte';

  /** Without a `loanId` it adds a loan. */
  const { portfolio, loanId }: { portfolio: Portfolio; loanId?: string } = $props();
  const loaded = new Latest<Loan>();
  /** The ID of the loan on show, which an edit may change. */
  let shownId: string | undefined;

  function load(id: string): void {
    shownId = id;
    loaded.clear();
    const portfolioId = portfolio.id;
    // In its turn, so that an edit that is still being saved is in it.
    void loaded.run(() => inTurn(() => loadLoan(portfolioId, id)));
  }

  function renamed(id: string): void {
    if (id === shownId) return;
    shownId = id;
    untrack(() => redirect('portfolios', portfolio.id, 'loans', id));
  }

  $effect(() => {
    if (loanId === undefined) shownId = undefined;
    else if (loanId !== shownId) untrack(() => load(loanId));
  });
</script>

{#if markets.value && loanId === undefined}
  <NewLoan {portfolio} />
{:else if markets.value && loaded.value}
  {#key loaded.value}<StoredLoan {portfolio} loan={loaded.value} onrenamed={renamed} />{/key}
{:else}
  <Page title={loanId ?? 'New loan'} back={{ href: href('portfolios', portfolio.id), label: portfolio.name }}>
    <Loaded from={{ error: loaded.error ?? markets.error }}><p></p></Loaded>
  </Page>
{/if}
