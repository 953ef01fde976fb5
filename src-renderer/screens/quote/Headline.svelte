<script lang="ts">
  import { hasLevelPayments } from '../../../src-engine/loans/coupons/instalment.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import type { Quote } from '../../../src-engine/pricing/results.ts';
  import { BLANK } from '../../../src-main/shared/format.ts';
  import { format } from '../../lib/format.ts';
  import FigureTile from '../../ui/FigureTile.svelte';
  import Tile from '../../ui/Tile.svelte';
  import Tiles from '../../ui/Tiles.svelte';

  interface Props {
    quote: Quote;
    contract: ResolvedLoan;
    currency: string;
    pending: boolean;
    /** The loan is on the books, so its rate is no longer an offer. */
    hasStarted: boolean;
  }

  const { quote, contract, currency, pending, hasStarted }: Props = $props();
  const { fairRate, fairRateWithoutOption, rateGap, surplus, balloon } = $derived(quote);
  const gapBp = $derived(rateGap === null ? undefined : Math.round(rateGap * 1e4));
  const isLevel = $derived(hasLevelPayments(contract.terms));
</script>

<Tiles>
  <FigureTile
    name="fairRate"
    value={fairRate}
    tone="accent"
    note={fairRateWithoutOption === null
      ? 'there is none'
      : `${format.percent(fairRateWithoutOption)} if not cancellable`}
    {pending}
  />
  <Tile
    label={hasStarted ? 'Rate over fair' : 'Offer over fair'}
    help="The loan’s rate less the fair rate, and what the lender gains or loses by that in today’s money, with any upfront fee."
    text={gapBp === undefined ? BLANK : `${format.signed(gapBp)} bp`}
    note="{format.change(surplus, currency)} over par"
    tone={gapBp ? (gapBp > 0 ? 'good' : 'danger') : undefined}
    {pending}
  />
  <FigureTile
    name="optionValue"
    value={quote.optionValue}
    {currency}
    note="{format.percent(quote.optionValue / (quote.balance + quote.undrawn))} of {quote.undrawn > 0
      ? 'the amount'
      : 'balance'}"
    {pending}
  />
  <Tile
    label={isLevel ? 'Instalment' : 'Next instalment'}
    help="The regular payment of interest and principal. A balloon is what the last payment holds beyond it."
    text={format.money(quote.instalment, currency, 2)}
    note={balloon > 0 ? `balloon ${format.money(balloon, currency)}` : 'no balloon'}
    {pending}
  />
</Tiles>
