<script lang="ts">
  import type { Market, MarketPart } from '../../src-engine/market/market.ts';
  import { STALE_AFTER_DAYS } from '../../src-engine/market/parts.ts';
  import { volatilityWarning } from '../../src-engine/market/rate-model.ts';
  import { format } from '../lib/format.ts';
  import Badge from './Badge.svelte';

  /** Says so where a market is made up, wholly or in part, is old, or has a volatility that no market has. */
  const { market }: { market: Market } = $props();

  const PARTS: Readonly<Record<MarketPart, string>> = {
    curve: 'interest rates',
    rateModel: 'volatility',
    credit: 'credit figures',
    migration: 'rating changes',
  };

  const madeUp = $derived(market.illustrative ?? []);
  const help = $derived(
    `Made up, not market data: ${format.list(madeUp.map((part) => PARTS[part]))}. ` +
      'Put in your own under Markets before you rely on a figure.',
  );
  const age = $derived(Math.floor((Date.now() - Date.parse(market.valuationDate)) / 86_400_000));
</script>

{#if madeUp.length > 0}
  <Badge tone="warning" {help}>{madeUp.includes('curve') ? 'Illustrative market' : 'Partly illustrative'}</Badge>
{/if}
{#if age > STALE_AFTER_DAYS && !madeUp.includes('curve')}
  <Badge tone="warning" help="Values are as of {format.date(market.valuationDate)}. Load a newer curve under Markets.">
    {format.count(age, 'day')} old
  </Badge>
{/if}
{#each volatilityWarning(market.rateModel) as warning (warning)}
  <Badge tone="warning" help={warning}>Very high volatility</Badge>
{/each}
