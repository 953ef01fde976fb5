<script lang="ts">
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import { type ResolvedLoan, termOf } from '../../../src-engine/loans/resolve.ts';
  import type { HurdleWay, Quote } from '../../../src-engine/pricing/results.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import { BLANK } from '../../../src-main/shared/format.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import { termText, type TermValue } from '../book/term-text.ts';
  import type { Draft } from './draft.ts';
  import { follow } from './follow.svelte.ts';
  import Followed from './Followed.svelte';
  import { meetsHurdle } from './hurdle.ts';

  interface Props {
    question: Question;
    quote: Quote;
    contract: ResolvedLoan;
    hasStarted: boolean;
    /** A way then only opens a copy of the loan. */
    isBooked: boolean;
    onchoose: (changes: Draft) => void;
  }

  const { question, quote, contract, hasStarted, isBooked, onchoose }: Props = $props();
  const isMet = $derived(meetsHurdle(quote));
  const ways = follow(
    () => (isMet ? undefined : question),
    (json, watch) => job(api.quote.ways.$post({ json }), watch),
  );
  const TITLE = 'Ways to reach the hurdle';

  const labelOf = ({ field }: HurdleWay): string => LOAN_FIELDS[field].label;
  const textOf = ({ field }: HurdleWay, value: TermValue): string =>
    value === undefined ? 'None' : termText(field, value);

  const present = $derived<Draft>({
    ...contract.terms.loan,
    prepayment: contract.terms.prepayment,
    termMonths: termOf(contract),
  });

  function needed(way: HurdleWay): string {
    if (way.sets === undefined) return `No ${labelOf(way).toLowerCase()} reaches it`;
    const text = textOf(way, way.sets[way.field]);
    return way.meetsHurdle ? text : `At best: ${text}`;
  }

  const columns: Column<HurdleWay>[] = [
    { label: 'Change', text: labelOf },
    { label: 'From', text: (way) => textOf(way, present[way.field]) },
    { label: 'To', text: needed },
    {
      ...FIGURES.returnOnCapital,
      label: 'Return',
      numeric: true,
      text: ({ returnOnCapital }) => (returnOnCapital === undefined ? BLANK : format.percent(returnOnCapital)),
    },
    { label: 'Hurdle', numeric: true },
  ];

  function apply({ sets, clears = [] }: HurdleWay): void {
    onchoose({ ...Object.fromEntries(clears.map((field) => [field, undefined])), ...sets });
  }
</script>

{#if isMet}
  <Notice tone="good">The {hasStarted ? 'loan' : 'offer'} meets the hurdle of {format.share(quote.hurdle)}.</Notice>
{:else}
  <Followed answer={ways}>
    {#snippet children(rows: readonly HurdleWay[])}
      {#if rows.some(({ sets }: HurdleWay) => sets)}
        <Card
          title={TITLE}
          subtitle="Each changes one term, and allows for what the borrower then does.{hasStarted
            ? ' The loan has started, so it would have to be renegotiated.'
            : ''}"
          flush
        >
          <Table label={TITLE} {columns} {rows}>
            {#snippet cell(way: HurdleWay)}
              {@const action = isBooked ? 'Try in Quote' : 'Apply'}
              {#if way.meetsHurdle}
                <Button small aria-label="{action}: {labelOf(way)}" disabled={ways.pending} onclick={() => apply(way)}>
                  {action}
                </Button>
              {:else}
                <span class="muted">Not reached</span>
              {/if}
            {/snippet}
          </Table>
        </Card>
      {/if}
    {/snippet}
  </Followed>
{/if}
