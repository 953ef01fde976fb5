<script lang="ts">
  import { SCHEDULE_FIELDS } from '../../../src-engine/loans/fields.ts';
  import type { ListedPayment } from '../../../src-engine/loans/loan.ts';
  import { roundMoney } from '../../../src-engine/loans/money.ts';
  import { decimalMark } from '../../../src-main/shared/parse/typed-number.ts';
  import { api, json } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { type Draft, readDraft } from './draft.ts';
  import { follow } from './follow.svelte.ts';

  /** Takes a pasted list of payments in place of a rate and a term. */
  interface Props {
    draft: Draft;
    currency: string;
    onapply: (changes: Draft) => void;
    onclose: () => void;
  }

  const { draft, currency, onapply, onclose }: Props = $props();

  function asText(payments: readonly ListedPayment[]): string {
    const parts = (['interest', 'principal', 'redemption', 'barrier'] as const).filter((part) =>
      payments.some((payment) => payment[part] !== undefined),
    );
    const rows = payments.map((payment) => [payment.date, ...parts.map((part) => payment[part]?.toFixed(2) ?? '')]);
    const header = ['date', ...parts.map((part) => (part === 'barrier' ? 'refinancing threshold' : part))];
    return [header, ...rows].map((cells) => cells.join('\t')).join('\n');
  }

  let text = $derived(draft.payments ? asText(draft.payments) : '');
  const read = follow(
    () =>
      text.trim() === '' ? undefined : { text, dateOrder: region.dateOrder, decimalMark: decimalMark(region.locale) },
    (body) => json(api.quote.payments.$post({ json: body })),
  );
  const payments = $derived(read.error ? undefined : read.value);
  const principal = $derived(roundMoney(payments?.reduce((sum, payment) => sum + payment.principal, 0) ?? 0));
  const changes = $derived<Draft | undefined>(
    payments && {
      ...Object.fromEntries([...SCHEDULE_FIELDS, 'firstPayment'].map((field) => [field, undefined])),
      principal,
      payments,
    },
  );
  const error = $derived(read.error?.message ?? (changes && readDraft({ ...draft, ...changes }).fault?.message));
  const isReady = $derived(changes !== undefined && error === undefined && !read.pending);

  function apply(): void {
    if (changes === undefined || !isReady) return;
    onapply(changes);
    onclose();
  }

  const EXAMPLE = '2027-06-30\t30000\t0\n2027-12-31\t30000\t1000000';
</script>

<Dialog
  title="The loan’s own payments"
  description="Paste a row for each payment: date, interest and principal. With a header, other columns may stand between."
  size="medium"
  {onclose}
  onsubmit={apply}
>
  <TextField label="Payments" hideLabel rows={12} placeholder={EXAMPLE} {error} bind:value={text} />
  {#if payments && !error}
    <p role="status">
      {format.count(payments.length, 'payment')} from {format.date(payments[0]?.date)} to {format.date(
        payments.at(-1)?.date,
      )}, which repay {format.money(principal, currency, 2)}.
    </p>
    {#if principal !== draft.principal}
      <Notice tone="warning">
        That becomes the loan amount, in place of {format.money(draft.principal, currency, 2)}.
      </Notice>
    {/if}
  {/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!isReady}>Use these payments</Button>
  {/snippet}
</Dialog>
