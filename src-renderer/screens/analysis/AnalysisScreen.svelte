<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { DEFAULT_SETTINGS, settingsSchema } from '../../../src-engine/monte-carlo/settings.ts';
  import { format } from '../../lib/format.ts';
  import { navigate, redirect, route } from '../../lib/router.svelte.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Page from '../../ui/Page.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import type { MenuItem } from '../../ui/types.ts';
  import ModelOptions from './ModelOptions.svelte';
  import { CHECKS_TAB, TABS } from './tabs.ts';
  import { trial, triedMarket } from './trial.svelte.ts';

  const tab = $derived(TABS.find(({ value }) => value === route.parts[1]) ?? CHECKS_TAB);
  const chosen = $derived(markets.value?.find(({ id }) => id === trial.marketId) ?? markets.value?.[0]);
  const market = $derived(chosen && triedMarket(chosen.market));
  const settings = $derived(
    settingsSchema.parse({
      paths: trial.settings.paths ?? tab.paths,
      seed: trial.settings.seed ?? DEFAULT_SETTINGS.seed,
    }),
  );
  const items = $derived(
    (markets.value ?? []).map(({ id, name, market }): MenuItem => ({
      label: name,
      description: `${market.currency} · ${format.date(market.valuationDate)}`,
      checked: id === chosen?.id,
      onselect: () => Object.assign(trial, { marketId: id, choices: {} }),
    })),
  );
</script>

<Page title="Analysis" subtitle="For whoever validates the model. Nothing here changes a portfolio’s figures.">
  {#snippet marks()}
    {#if market}<MarketMarks {market} />{/if}
  {/snippet}
  {#snippet actions()}
    {#if chosen}<Menu label="Market: {chosen.name} · {format.date(chosen.market.valuationDate)}" {items} />{/if}
  {/snippet}
  <Loaded from={markets} retry={markets.refresh}>
    {#snippet empty()}
      <EmptyState icon={FlaskConical} title="There is no market yet" text="Add one, and check the model on it here.">
        <Button variant="primary" onclick={() => navigate('markets')}>Go to Markets</Button>
      </EmptyState>
    {/snippet}
    {#if chosen && market}
      <ModelOptions saved={chosen.market.rateModel} tried={market.rateModel} {settings} />
      <Tabs label="Analysis" tabs={TABS} value={tab.value} onchange={(value: string) => redirect('analysis', value)}>
        {#key chosen.id}<tab.component {market} {settings} />{/key}
      </Tabs>
    {/if}
  </Loaded>
</Page>
