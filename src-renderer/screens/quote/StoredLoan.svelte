<script lang="ts">
  import Calculator from '@lucide/svelte/icons/calculator';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Trash from '@lucide/svelte/icons/trash';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { asStated } from '../../../src-engine/loans/assumptions.ts';
  import type { Loan } from '../../../src-engine/loans/loan.ts';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import { redirect } from '../../lib/router.svelte.ts';
  import { inTurn, steps, undoAllOf } from '../../state/undo.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import type { MenuItem } from '../../ui/types.ts';
  import { deleteLoans } from '../portfolios/actions.ts';
  import type { Draft } from './draft.ts';
  import { LoanEdits } from './loan-edits.svelte.ts';
  import LoanFrame from './LoanFrame.svelte';
  import { QuotePageState } from './page-state.svelte.ts';
  import { quoting } from './quoting.svelte.ts';

  /** A loan of a portfolio. Its edits save themselves; `onrenamed` hears when one has changed its ID. */
  const { portfolio, loan, onrenamed }: { portfolio: Portfolio; loan: Loan; onrenamed: (id: string) => void } =
    $props();

  const page = untrack(() => new QuotePageState(loan, () => portfolio));
  const edits = untrack(() => new LoanEdits(portfolio.id, page, loan));
  const { id, borrower } = $derived(edits.stored);
  const canUndo = $derived(steps.toUndo?.owner === edits);

  $effect(() => edits.follow());
  $effect(() => edits.open());
  $effect(() => onrenamed(id));

  async function remove(): Promise<void> {
    const portfolioId = portfolio.id;
    edits.flush();
    await inTurn(() => deleteLoans(portfolioId, [edits.stored.id]));
    edits.discard();
    redirect('portfolios', portfolioId);
  }

  function tryOut(changes: Draft = {}): void {
    const copy = asStated({ ...(page.loan ?? edits.stored), ...changes }, (field) => field in changes);
    const from = portfolio;
    edits.flush();
    void inTurn(() => quoting.tryOut(copy, from));
  }

  const more: MenuItem[] = [
    {
      label: 'Try changes in Quote',
      description: 'On a copy, which leaves this loan as it is',
      icon: Calculator,
      onselect: () => tryOut(),
    },
    { label: 'Delete loan', icon: Trash, danger: true, divided: true, onselect: remove },
  ];
</script>

<svelte:window onpagehide={() => edits.flush(true)} />

<LoanFrame title={borrower ? `${id} · ${borrower}` : id} {portfolio} {page} saveFault={edits.fault} ontry={tryOut}>
  {#snippet status()}
    <span class="muted small" role="status">
      {#if edits.fault ?? !page.loan}
        <Badge tone="warning" help={edits.fault?.message ?? 'Fix the marked term, and it saves itself.'}>
          Not saved
        </Badge>
      {:else if !edits.isStored(page.loan)}
        Saving…
      {:else}
        {edits.hasSaved ? 'Saved' : 'Edits save themselves'}
      {/if}
    </span>
    {#if canUndo}<Button icon={Undo} onclick={() => undoAllOf(edits, `your edits of loan ${id}`)}>
        Undo edits
      </Button>{/if}
  {/snippet}
  {#snippet buttons()}<Menu label="More actions" icon={Ellipsis} iconOnly items={more} />{/snippet}
</LoanFrame>
