<script lang="ts">
  import { PRESET_NAMES } from '../../../src-engine/loans/behaviour/presets.ts';
  import { withoutRateSheet } from '../../../src-engine/market/edits.ts';
  import { AT_PAR, type Offer, type RateSheet } from '../../../src-engine/market/rate-sheet.ts';
  import { monthsAsTenor } from '../../../src-engine/dates/tenor.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Table from '../../ui/Table.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Column } from '../../ui/types.ts';
  import { termText } from '../book/term-text.ts';
  import { follow } from '../quote/follow.svelte.ts';
  import type { TabProps } from './actions.ts';

  /** The offers that the margins were fitted to, priced on the market as it now stands. */
  const { market, sheet, save, onbuilt, onimport }: TabProps & { sheet: RateSheet } = $props();

  type Row = Offer & { readonly price: number | undefined };

  const prices = follow(
    () => market,
    (now, watch) => job(api.markets.offers.$post({ json: { market: now } }), watch),
    0,
  );
  const fitting = new Latest<void>();
  const rows = $derived(
    sheet.offers.map((offer, at): Row => ({ ...offer, price: prices.pending ? undefined : prices.value?.[at] })),
  );
  const hasMoved = $derived(
    rows.some(({ price, error }) => price !== undefined && Math.abs(price - 100 - error) > AT_PAR),
  );

  function rateText({ loan: { rate, index, spread = 0 } }: Row): string {
    const parts = [
      rate !== undefined && termText('rate', rate),
      index !== undefined && `${index} + ${termText('spread', spread)}`,
    ];
    return parts.filter(Boolean).join(', then ');
  }

  const columns: Column<Row>[] = [
    { label: 'Row', text: ({ row }) => String(row) },
    { label: 'Rating', text: ({ loan }) => loan.rating ?? '' },
    { label: 'Term', text: ({ loan }) => monthsAsTenor(loan.termMonths ?? 0) },
    { label: 'Clause', text: ({ loan }) => termText('prepayment', loan.prepayment ?? 'open') },
    { label: 'Fee', numeric: true, text: ({ loan }) => format.percent(loan.fee) },
    { label: 'Rate', numeric: true, text: rateText },
    {
      label: 'Implied margin',
      help: 'What the offer earns beyond the curve, the rating’s expected loss and the prepayment option cost.',
      numeric: true,
      text: ({ impliedMargin }) => (impliedMargin === null ? 'None gives par' : format.basisPoints(impliedMargin, 1)),
    },
    {
      label: 'Price',
      help: 'As a new loan on this market, with its fee.',
      numeric: true,
      text: ({ price }) => format.number(price, 2),
    },
  ];

  function fitAgain(): void {
    void fitting.run(async (watch) => {
      await onbuilt('Margins fitted again.', await job(api.markets.offers.fit.$post({ json: { market } }), watch));
    });
  }

  $effect(() => fitting.cancel);
</script>

{#if fitting.pending}
  <div><Progress label="Fitting the rate sheet" progress={fitting.progress} oncancel={fitting.cancel} /></div>
{:else if fitting.error ?? prices.error}
  <Notice tone="danger">{(fitting.error ?? prices.error)?.message}</Notice>
{:else if hasMoved}
  <Notice tone="warning" title="No longer at par.">
    The market has changed since the fit. Fit again if these are still your offers, or give today’s sheet.
    {#snippet actions()}<Button small onclick={fitAgain}>Fit again</Button>{/snippet}
  </Notice>
{/if}
<Card
  title="Offers"
  subtitle="From {sheet.source}, fitted on {format.date(sheet.date)} for {PRESET_NAMES[sheet.behaviour]} borrowers."
  flush
>
  {#snippet actions()}
    <Button small onclick={() => onimport('rateSheet')}>New rate sheet</Button>
    <Button small onclick={() => attempt(() => save('Rate sheet and margins by term removed.', withoutRateSheet))}>
      Remove
    </Button>
  {/snippet}
  <Table label="Offers" {columns} {rows} maxHeight={420} />
</Card>
