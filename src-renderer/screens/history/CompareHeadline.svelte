<script lang="ts">
  import type { Comparison } from '../../../src-main/services/compare-runs.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import { format } from '../../lib/format.ts';
  import { href } from '../../lib/router.svelte.ts';
  import Notice from '../../ui/Notice.svelte';
  import Tile from '../../ui/Tile.svelte';
  import Tiles from '../../ui/Tiles.svelte';
  import EngineChanged from './EngineChanged.svelte';

  /** What two runs show without valuing anything again. */
  const { comparison }: { comparison: Comparison } = $props();
  const { before, after, added, gone, engineChange, unvalued } = $derived(comparison);
  const { currency } = $derived(after.market);
</script>

{#if engineChange}<EngineChanged change={engineChange} {currency} />{/if}
{#if unvalued > 0}
  <Notice tone="warning">
    {format.count(unvalued, 'loan')} could not be valued in <a href={href('history', after.id)}>run {after.id}</a>,
    which gives the reasons. Any that the earlier run valued count as removed.
  </Notice>
{/if}
<Tiles>
  {#each [before, after] as { id, market, totals }, index (index)}
    <Tile
      label="Fair value, run {id}"
      help={FIGURES.value.help}
      text={format.money(totals.value, currency)}
      note="on {format.date(market.valuationDate)}"
    />
  {/each}
  <Tile
    label="Change in fair value"
    help="The later run’s fair value less the earlier one’s. The causes add up to it."
    text={format.change(after.totals.value - before.totals.value, currency)}
    note="{format.count(added.loans, 'new loan')}, {format.number(gone.loans)} removed"
    tone="accent"
  />
  <Tile
    label="Change in price"
    help="Per 100 of balance, so that repayments and new lending hardly move it."
    text={format.signed(after.totals.price - before.totals.price, 2)}
    note="from {format.number(before.totals.price, 2)} to {format.number(after.totals.price, 2)}"
  />
</Tiles>
