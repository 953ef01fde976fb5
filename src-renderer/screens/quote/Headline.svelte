<script lang="ts">
  import { hasLevelPayments } from '../../../src-engine/loans/coupons/instalment.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import type { Quote } from '../../../src-engine/pricing/results.ts';
  import { BLANK } from '../../../src-main/shared/format.ts';
  import { fairFigures, limitLines, rateFormula } from '../../../src-main/shared/labels/rates.ts';
  import { format } from '../../lib/format.ts';
  import FigureTile from '../../ui/FigureTile.svelte';
  import Tile from '../../ui/Tile.svelte';
  import Tiles from '../../ui/Tiles.svelte';
  import ReturnTiles from './ReturnTiles.svelte';

  interface Props {
    quote: Quote;
    contract: ResolvedLoan;
    currency: string;
    pending: boolean;
    /** The loan is on the books, so its rate is no longer an offer. */
    hasStarted: boolean;
  }

  const { quote, contract, currency, pending, hasStarted }: Props = $props();
  const { surplus, balloon } = $derived(quote);
  const { term, fair, withoutOption, gap } = $derived(fairFigures(quote));
  const gapBp = $derived(typeof quote[gap] === 'number' ? Math.round(quote[gap] * 1e4) : undefined);
  const { floating } = $derived(contract.terms);
  const { projection } = $derived(contract);
  const withoutPrepayment = (level: number | null | undefined): string => {
    if (typeof level === 'number') return `${format.percent(level)} without prepayment`;
    return typeof quote[fair] === 'number' ? 'none without prepayment' : 'there is none';
  };
  const isLevel = $derived(hasLevelPayments(contract.terms));
</script>

<Tiles>
  <FigureTile name={fair} value={quote[fair]} tone="accent" note={withoutPrepayment(quote[withoutOption])} {pending} />
  <Tile
    label={hasStarted ? `${LOAN_FIELDS[term].label} over fair` : 'Offer over fair'}
    help="The loan’s {term} less the fair {term}, and what the lender gains or loses by that in today’s money, with any upfront fee."
    text={gapBp === undefined ? BLANK : `${format.signed(gapBp)} bp`}
    note="{format.change(surplus, currency)} over par"
    tone={gapBp ? (gapBp > 0 ? 'good' : 'danger') : undefined}
    {pending}
  />
  <ReturnTiles {quote} offered={floating && term === 'spread' ? floating.spread : contract.terms.rate} {pending} />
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
  {#if floating && projection}
    {@const fixing = projection.rateOn(projection.today)}
    <Tile
      label="Index plus spread"
      help="What the loan would reset to today, before any floor or cap."
      text={format.percent(fixing + floating.spread)}
      note={rateFormula(floating, format.cell)}
    />
    {#if quote.pricedBy === 'rate'}
      <FigureTile
        name="fairSpread"
        help="The spread after the first reset at which the loan, at its initial rate, is worth par."
        value={quote.fairSpread}
        note={quote.fairSpread === null ? 'no spread gives par' : 'at the initial rate'}
        {pending}
      />
    {/if}
    {#each limitLines(quote) as { label, help, value, asRate } (label)}
      <Tile
        {label}
        {help}
        text={format.money(value, currency)}
        note="{format.signed(asRate * 1e4)} bp a year"
        {pending}
      />
    {/each}
  {/if}
</Tiles>
