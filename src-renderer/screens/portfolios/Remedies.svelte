<script lang="ts">
  import { withProductBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
  import { presetKeyOf, PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import { navigate } from '../../lib/router.svelte.ts';
  import { valuePortfolio } from '../../state/valuing.ts';
  import Button from '../../ui/Button.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Line } from '../book/lines.ts';
  import { updatePortfolio } from './actions.ts';
  import { anchoringOf, anchorLoans } from './anchoring.ts';

  /** What can be done, each with one click, about `doubted` loans whose figures a lender would not believe. */
  const { portfolio, doubted }: { portfolio: Portfolio; doubted: readonly Line[] } = $props();
  const { id, marketId, behaviour } = $derived(portfolio);
  const unanchored = $derived(doubted.flatMap(({ terms }) => (terms.extraMargin === undefined ? terms.id : [])));

  async function useTypical(): Promise<void> {
    const typical = withProductBehaviour(behaviour, undefined, PRESETS.typical);
    await updatePortfolio(id, { behaviour: typical }, 'The portfolio’s borrowers are now Typical.');
    await valuePortfolio(id);
  }
</script>

{#if marketId !== null}<Button small onclick={() => navigate('markets', marketId, 'rate-sheet')}>
    Rate sheet
  </Button>{/if}
{#if presetKeyOf(behaviour) === 'professional'}<Button small onclick={() => attempt(useTypical)}>
    Use Typical
  </Button>{/if}
{#if unanchored.length > 0}
  <Button
    small
    variant="primary"
    disabled={anchoringOf(id).pending}
    onclick={() => anchorLoans(id, { ids: unanchored, price: 100 })}
  >
    Anchor at par
  </Button>
{/if}
