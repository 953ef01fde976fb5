<script lang="ts">
  import { continuousRate } from '../../../src-engine/market/curve.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import { resolveMarket } from '../../../src-engine/market/resolve.ts';
  import { format } from '../../lib/format.ts';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  /** Two markets' zero rates at a few terms. */
  const { before, after }: { before: Market; after: Market } = $props();

  const TERMS = [
    { label: '3 months', years: 0.25 },
    { label: '1 year', years: 1 },
    ...[2, 5, 10, 30].map((years) => ({ label: `${years} years`, years })),
  ];
  type Term = (typeof TERMS)[number];

  function ratesOf(market: Market): (term: Term) => number {
    const { discount } = resolveMarket(market);
    return ({ years }) => continuousRate(discount, 0, years);
  }

  const [was, is] = $derived([ratesOf(before), ratesOf(after)]);
  const columns = $derived<Column<Term>[]>([
    { label: 'Zero rate', text: ({ label }: Term) => label },
    { label: format.date(before.valuationDate), numeric: true, text: (term: Term) => format.percent(was(term)) },
    { label: format.date(after.valuationDate), numeric: true, text: (term: Term) => format.percent(is(term)) },
    { label: 'Change', numeric: true, text: (term: Term) => `${format.signed((is(term) - was(term)) * 1e4)} bp` },
  ]);
</script>

<Table label="Change in rates" {columns} rows={TERMS} />
