<script lang="ts">
  import type { Totals } from '../../../src-engine/pricing/results.ts';
  import { format } from '../../lib/format.ts';
  import FigureTile from '../../ui/FigureTile.svelte';
  import Tiles from '../../ui/Tiles.svelte';

  interface Props {
    totals: Totals;
    currency: string;
    /** They no longer describe the portfolio as it is. */
    outOfDate: boolean;
  }

  const { totals, currency, outOfDate }: Props = $props();
  const { loans, balance, undrawn, optionValue, dv01, firstYearCpr } = $derived(totals);

  const tiles = $derived([
    ['balance', undrawn > 0 ? `+ ${format.money(undrawn, currency)} undrawn` : format.count(loans, 'loan')],
    ['value', `± ${format.money(totals.standardError, currency)}`],
    ['price', `net of ${format.money(totals.accruedInterest, currency)} accrued`],
    [
      'optionValue',
      `${format.percent(optionValue / (balance + undrawn))} of ${undrawn > 0 ? 'all committed' : 'balance'}`,
    ],
    ['duration', dv01 === undefined ? 'not worked out yet' : `DV01 ${format.money(dv01, currency)}`],
    [
      'expectedLife',
      firstYearCpr === undefined ? 'after prepayments' : `first-year CPR ${format.percent(firstYearCpr, 1)}`,
    ],
  ] as const);
</script>

<Tiles>
  {#each tiles as [name, note] (name)}
    <FigureTile {name} value={totals[name]} {currency} {note} {outOfDate} />
  {/each}
</Tiles>
