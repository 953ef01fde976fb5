<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { parseDate } from '../../../src-engine/dates/calendar.ts';
  import { continuousRate, discountCurve } from '../../../src-engine/market/curve.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import { BLANK } from '../../../src-main/shared/format.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { format } from '../../lib/format.ts';
  import { href, redirect, route } from '../../lib/router.svelte.ts';
  import { markets, portfolios } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Page from '../../ui/Page.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import NewMarketDialog from './NewMarketDialog.svelte';
  import OpenDialog from './OpenDialog.svelte';

  let dialog = $state<'new' | 'open'>();

  const zeroRate = ({ valuationDate, curve }: Market, years: number): number =>
    continuousRate(discountCurve(parseDate(valuationDate), curve.points), 0, years);
  const usersOf = (id: number): string[] =>
    (portfolios.value ?? []).filter(({ marketId }) => marketId === id).map(({ name }) => name);

  const columns: Column<StoredMarket>[] = [
    { label: 'Market' },
    { label: 'Date', text: ({ market }) => format.date(market.valuationDate) },
    { label: 'Currency', text: ({ market }) => market.currency },
    ...[1, 10].map((years) => ({
      label: `${years}-year rate`,
      help: 'The risk-free zero rate, continuously compounded.',
      numeric: true,
      text: ({ market }: StoredMarket) => format.percent(zeroRate(market, years)),
    })),
    { label: 'Ratings', numeric: true, text: ({ market }) => format.number(Object.keys(market.credit).length) },
    { label: 'Used by', text: ({ id }) => usersOf(id).join(', ') || BLANK },
  ];

  $effect(() => {
    if (route.parts[1] !== 'new') return;
    dialog = 'new';
    redirect('markets');
  });

  function close(): void {
    dialog = undefined;
  }
</script>

<Page title="Markets" subtitle="Each is one day’s rates, volatility and credit figures. A portfolio is valued on one.">
  {#snippet actions()}
    <Button icon={FolderOpen} onclick={() => (dialog = 'open')}>Open a market file</Button>
    <Button icon={Plus} variant="primary" onclick={() => (dialog = 'new')}>New market</Button>
  {/snippet}
  <Loaded from={markets} retry={markets.refresh}>
    {#snippet empty()}
      <EmptyState
        icon={ChartLine}
        title="No markets yet"
        text="Press New market, and give it a curve that you have downloaded."
      />
    {/snippet}
    {#snippet children(rows: StoredMarket[])}
      <Card flush>
        <Table label="Markets" {columns} {rows}>
          {#snippet cell({ id, name, market }: StoredMarket)}
            <div class="row"><a href={href('markets', id)}>{name}</a><MarketMarks {market} /></div>
          {/snippet}
        </Table>
      </Card>
    {/snippet}
  </Loaded>
</Page>

{#if dialog === 'new'}
  <NewMarketDialog onclose={close} />
{:else if dialog === 'open'}
  <OpenDialog onclose={close} />
{/if}

<style>
  .row {
    padding-block: var(--space-1);
  }

  a {
    font-weight: 560;
    overflow-wrap: anywhere;
    text-decoration: none;
  }
</style>
