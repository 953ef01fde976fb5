<script lang="ts">
  import Calculator from '@lucide/svelte/icons/calculator';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Save from '@lucide/svelte/icons/save';
  import { untrack } from 'svelte';
  import { navigate } from '../../lib/router.svelte.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Page from '../../ui/Page.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import TermSheetMenu from '../export/TermSheetMenu.svelte';
  import MarketMenu from '../portfolios/MarketMenu.svelte';
  import QuotePage from './QuotePage.svelte';
  import { quoting } from './quoting.svelte.ts';
  import SaveDialog from './SaveDialog.svelte';

  const { page } = quoting;
  const { market, madeUp } = $derived(quoting);
  let saving = $state(false);

  $effect.pre(() => {
    if (market) untrack(() => quoting.showIn(market));
  });
</script>

<Page title="Quote">
  {#snippet marks()}
    {#if madeUp}<SampleMark />{/if}
  {/snippet}
  {#snippet details()}
    {#if market}
      <MarketMenu chosen={market} onchoose={(id: number) => quoting.chooseMarket(id)} />
      <MarketMarks market={market.market} />
    {/if}
  {/snippet}
  {#snippet actions()}
    <Button icon={RotateCcw} disabled={!market} onclick={() => market && quoting.startAfresh(market)}>New quote</Button>
    <TermSheetMenu question={page.questionIn(market)} {madeUp} />
    <Button icon={Save} variant="primary" disabled={!market || !page.loan} onclick={() => (saving = true)}>
      Save to a portfolio
    </Button>
  {/snippet}
  <Loaded from={markets} retry={markets.refresh}>
    {#snippet empty()}
      <EmptyState
        icon={Calculator}
        title="There is no market yet"
        text="A quote needs today’s rates. Add a market first."
      >
        <Button variant="primary" onclick={() => navigate('markets')}>Go to Markets</Button>
      </EmptyState>
    {/snippet}
    {#if market}<QuotePage {page} {market} currency={market.market.currency} />{/if}
  </Loaded>
</Page>

{#if saving && market && page.loan}<SaveDialog loan={page.loan} {market} onclose={() => (saving = false)} />{/if}
