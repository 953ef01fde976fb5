<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Quote } from '../../../src-engine/pricing/results.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import { CAPITAL_CAVEAT, type ReturnLine, returnLines } from '../../../src-main/shared/labels/returns.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Explained from '../../ui/Explained.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  interface Props {
    quote: Quote;
    currency: string;
    hasStarted: boolean;
    /** Beside the title. */
    children: Snippet;
  }

  const { quote, currency, hasStarted, children }: Props = $props();
  const { returnBuildUp: buildUp, returnOnCapital } = $derived(quote);
  const TITLE = 'How the return builds up';

  const rows = $derived.by((): ReturnLine[] => {
    if (buildUp === undefined) return [];
    const { capital, riskWeight } = buildUp;
    const help = `A risk weight of ${format.percent(riskWeight)}, times a capital ratio of ${format.share(capital / riskWeight)}.`;
    return [...returnLines(buildUp, format.percent), { label: 'Capital', share: capital, help }];
  });
  const total = $derived<ReturnLine>({ ...FIGURES.returnOnCapital, share: returnOnCapital ?? 0 });

  const division = $derived.by(() => {
    const [afterTax, capital] = rows.slice(-2).map(({ share }) => format.percent(share, 3));
    return `${afterTax} ÷ ${capital} = ${format.percent(returnOnCapital)}`;
  });

  const LINE: Column<ReturnLine> = { label: 'A year' };
  const SHARE: Column<ReturnLine> = { label: 'Of the balance', numeric: true };
  const columns = $derived<Column<ReturnLine>[]>([
    LINE,
    {
      label: `In ${currency}`,
      help: 'The same share of what is now lent or committed. It falls as the loan is repaid.',
      numeric: true,
    },
    SHARE,
  ]);
</script>

<Card
  title={TITLE}
  subtitle="{CAPITAL_CAVEAT}{hasStarted ? ' So are the fee and the upfront cost of a loan that has started.' : ''}"
  actions={children}
  flush={buildUp !== undefined}
>
  {#if buildUp}
    <Table label={TITLE} {columns} {rows} {total}>
      {#snippet cell(row: ReturnLine, column: Column<ReturnLine>)}
        <span class:total={row.isTotal}>
          {#if column === LINE}
            <Explained help={row.help}>{row.label}</Explained>
          {:else if column === SHARE}
            {row === total ? division : format.percent(row.share, 3)}
          {:else if row !== total}
            {format.money(row.share * (quote.balance + quote.undrawn))}
          {/if}
        </span>
      {/snippet}
    </Table>
    {#if buildUp.option > 0 && quote.optionValue > 0}
      <p class="aside muted small">
        Prepayments raise the yearly margin here, but end it sooner. That is why the option still costs
        {format.money(quote.optionValue, currency)} of value.
      </p>
    {/if}
  {:else}
    <p class="muted">{quote.returnNote}</p>
  {/if}
</Card>

<style>
  .aside {
    padding: var(--space-2) 14px;
    border-top: 1px solid var(--border);
  }

  .total {
    font-weight: 600;
  }
</style>
