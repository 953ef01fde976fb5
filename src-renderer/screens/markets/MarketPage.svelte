<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Trash from '@lucide/svelte/icons/trash';
  import type { FileRole } from '../../../src-main/importers/market/options.ts';
  import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { format } from '../../lib/format.ts';
  import { href, redirect, route } from '../../lib/router.svelte.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Menu from '../../ui/Menu.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import Page from '../../ui/Page.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import type { MenuItem } from '../../ui/types.ts';
  import { createMarket, deleteMarket, keepBuilt, renameMarket, saveMarketFile, saverOf, valueOn } from './actions.ts';
  import BankTab from './BankTab.svelte';
  import CurveTab from './CurveTab.svelte';
  import ImportFileDialog from './ImportFileDialog.svelte';
  import ImportNotices from './ImportNotices.svelte';
  import IndicesTab from './IndicesTab.svelte';
  import MigrationTab from './MigrationTab.svelte';
  import PrepaymentTab from './PrepaymentTab.svelte';
  import RateSheetTab from './RateSheetTab.svelte';
  import RatingsTab from './RatingsTab.svelte';
  import VolatilityTab from './VolatilityTab.svelte';

  const { stored }: { stored: StoredMarket } = $props();
  const { id, name, market } = $derived(stored);
  const save = $derived(saverOf(id));
  let importing = $state<FileRole>();
  let renaming = $state(false);

  const TABS = [
    { value: 'curve', label: 'Curve', component: CurveTab },
    { value: 'indices', label: 'Indices', component: IndicesTab },
    { value: 'ratings', label: 'Ratings', component: RatingsTab },
    { value: 'rate-sheet', label: 'Rate sheet', component: RateSheetTab },
    { value: 'volatility', label: 'Volatility', component: VolatilityTab },
    { value: 'migration', label: 'Migration', component: MigrationTab },
    { value: 'prepayments', label: 'Prepayments', component: PrepaymentTab },
    { value: 'bank', label: 'Bank', component: BankTab },
  ] as const;
  const tab = $derived(TABS.find(({ value }) => value === route.parts[2]) ?? TABS[0]);

  const suitable = $derived(portfolios.value?.filter(({ currency }) => currency === market.currency) ?? []);
  const valuations = $derived<MenuItem[]>(
    suitable.length === 0
      ? [{ label: `New ${market.currency} portfolio…`, onselect: () => redirect('portfolios', 'new') }]
      : suitable.map((portfolio) => ({
          label: portfolio.name,
          description: portfolio.marketId === id ? 'Uses this market' : 'Will use this market from now on',
          onselect: () => valueOn(id, portfolio.id),
        })),
  );
  const more: MenuItem[] = [
    { label: 'Rename…', icon: Pencil, onselect: () => (renaming = true) },
    { label: 'Duplicate', icon: Copy, onselect: () => createMarket(`${name.slice(0, 190)} (copy)`, market) },
    { label: 'Save as a file', icon: Download, onselect: () => saveMarketFile(stored) },
    { label: 'Delete', icon: Trash, danger: true, divided: true, onselect: () => deleteMarket(stored) },
  ];

  const keep = (said: string, built: BuiltMarket): Promise<void> => keepBuilt(id, said, built);
</script>

<Page
  title={name}
  subtitle="{market.currency} · {format.date(market.valuationDate)}"
  back={{ href: href('markets'), label: 'Markets' }}
>
  {#snippet marks()}<MarketMarks {market} />{/snippet}
  {#snippet actions()}
    <Menu label="Value a portfolio" icon={Play} variant="primary" items={valuations} />
    <Menu label="More actions" icon={Ellipsis} iconOnly items={more} />
  {/snippet}

  <ImportNotices marketId={id} />
  <Tabs
    label="Parts of the market"
    tabs={TABS}
    value={tab.value}
    onchange={(part: string) => redirect('markets', id, part)}
  >
    <tab.component {market} {save} onbuilt={keep} onimport={(role: FileRole) => (importing = role)} />
  </Tabs>
</Page>

{#if importing}
  <ImportFileDialog role={importing} into={stored} onclose={() => (importing = undefined)} />
{/if}
{#if renaming}
  <NameDialog
    title="Rename market"
    label="Name"
    action="Rename"
    initial={name}
    onsubmit={(typed: string) => renameMarket(stored, typed)}
    onclose={() => (renaming = false)}
  />
{/if}
