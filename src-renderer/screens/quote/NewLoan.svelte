<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { redirect } from '../../lib/router.svelte.ts';
  import { marketOf } from '../../state/lists.svelte.ts';
  import { forget } from '../../state/undo.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { toastError } from '../../ui/toasts.svelte.ts';
  import { addLoan } from '../portfolios/actions.ts';
  import { faultOf, firstDraft } from './draft.ts';
  import { recordEdits } from './draft-steps.ts';
  import LoanFrame from './LoanFrame.svelte';
  import { QuotePageState } from './page-state.svelte.ts';

  const { portfolio }: { portfolio: Portfolio } = $props();
  const page = new QuotePageState(
    untrack(() => firstDraft(marketOf(portfolio)?.market)),
    () => portfolio,
  );
  recordEdits(page, 'the new loan');
  $effect(() => () => forget(page));
  const adding = new Latest<undefined>();
  const saveFault = $derived(adding.error && faultOf(adding.error));

  async function add(): Promise<void> {
    const { loan } = page;
    if (loan === undefined) return;
    const { id } = portfolio;
    await adding.run(async () => {
      await addLoan(id, loan);
      redirect('portfolios', id);
    });
    if (adding.error && !faultOf(adding.error).field) toastError(adding.error);
  }

  // A refusal was of the terms as they were.
  $effect(() => {
    if (page.loan) adding.error = undefined;
  });
</script>

<LoanFrame title="New loan" {portfolio} {page} {saveFault}>
  {#snippet buttons()}
    <Button icon={Plus} variant="primary" disabled={!page.loan || adding.pending} onclick={add}>
      Add to the portfolio
    </Button>
  {/snippet}
</LoanFrame>
