<script lang="ts">
  import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
  import { format } from '../../lib/format.ts';
  import { todaysDate } from '../../lib/today.ts';
  import DateField from '../../ui/DateField.svelte';
  import Notice from '../../ui/Notice.svelte';
  import SaveDialog from '../quote/SaveDialog.svelte';
  import { bookQuote, variantsOf } from './actions.ts';
  import { todaysMarket } from './markets.ts';

  const { quote, onclose }: { quote: QuoteSummary; onclose: () => void } = $props();
  const { loan, market, expires } = $derived(quote);
  const quotedStart = $derived(loan.start);
  const booked = $derived(variantsOf(quote.borrower).find(({ id, booking }) => id !== quote.id && booking?.isHeld));
  let start = $derived(quotedStart);
</script>

<SaveDialog
  title="Book “{quote.name}”"
  action="Book"
  loanId={loan.id}
  currency={market.currency}
  marketId={todaysMarket(market.currency)?.id ?? null}
  onsave={(portfolioId: number, loanId: string) => bookQuote(quote, { portfolioId, loanId, start })}
  {onclose}
>
  <DateField
    label="Start"
    note="The day on which the loan is paid out. Its payments move with it."
    required
    bind:value={start}
  />
  {#if start !== undefined && start === quotedStart && start < todaysDate()}
    <Notice tone="warning">
      The quoted start has passed. Keep it if the loan was paid out then, or give the actual day.
    </Notice>
  {/if}
  {#if expires < todaysDate()}
    <Notice tone="warning">The offer expired on {format.date(expires)}. It is booked at its quoted rate.</Notice>
  {/if}
  {#if booked}<Notice>“{booked.name}” is booked already. This adds a second loan for the borrower.</Notice>{/if}
</SaveDialog>
