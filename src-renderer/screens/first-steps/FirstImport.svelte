<script lang="ts">
  import { untrack } from 'svelte';
  import type { LoanChange } from '../../../src-main/store/loans.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import { valuePortfolio } from '../../state/valuing.ts';
  import { attempt, toastError } from '../../ui/toasts.svelte.ts';
  import ImportDialog from '../import/ImportDialog.svelte';
  import { changeInWords, recordCreation, setDeleted, storePortfolio } from '../portfolios/actions.ts';

  /** Imports a tape into a new portfolio on `market`, and values it. If the import is given up, no portfolio is left. */
  const { market, onclose }: { market: StoredMarket; onclose: () => void } = $props();

  function freeName(number = 1): string {
    const name = number === 1 ? 'My loans' : `My loans ${number}`;
    return portfolios.value?.some((portfolio) => portfolio.name === name) ? freeName(number + 1) : name;
  }

  // A tape is read against a portfolio's currency and market, so the portfolio comes first.
  let made = $state.raw<Portfolio>();
  untrack(() => storePortfolio({ name: freeName(), currency: market.market.currency, marketId: market.id })).then(
    (portfolio) => (made = portfolio),
    (error: unknown) => {
      toastError(error);
      onclose();
    },
  );

  let discarding: Promise<unknown> | undefined;

  function giveUp({ id }: Portfolio): void {
    discarding = attempt(() => setDeleted(id, true));
    onclose();
  }

  /** The dialog may have been closed while the loans were being stored. Their portfolio then comes back. */
  async function showValued(portfolio: Portfolio, change: LoanChange): Promise<void> {
    await discarding;
    await setDeleted(portfolio.id, false);
    recordCreation(portfolio, `${changeInWords(change)}.`);
    await valuePortfolio(portfolio.id);
  }
</script>

{#if made}
  {@const portfolio = made}
  <ImportDialog
    portfolioId={portfolio.id}
    isNew
    onclose={() => giveUp(portfolio)}
    onimported={(change: LoanChange) => attempt(() => showValued(portfolio, change))}
  />
{/if}
