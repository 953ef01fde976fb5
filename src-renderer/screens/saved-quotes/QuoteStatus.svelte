<script lang="ts">
  import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
  import { format } from '../../lib/format.ts';
  import { todaysDate } from '../../lib/today.ts';
  import Badge from '../../ui/Badge.svelte';

  const { quote }: { quote: QuoteSummary } = $props();
  const { booking, expires } = $derived(quote);
</script>

{#if booking?.isHeld}
  <Badge tone="good" help="As loan {booking.loanId} of “{booking.portfolioName}”.">Booked</Badge>
{:else if booking}
  <Badge help="“{booking.portfolioName}” no longer has loan {booking.loanId}, or has been deleted.">Was booked</Badge>
{:else if expires < todaysDate()}
  <Badge tone="warning">Expired {format.date(expires)}</Badge>
{:else}
  <Badge tone="info">Until {format.date(expires)}</Badge>
{/if}
