<script lang="ts">
  import { untrack } from 'svelte';
  import type { Repriced } from '../../../src-main/services/saved-quotes.ts';
  import { LONGEST_VARIANT } from '../../../src-main/shared/saved-quote.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { usualExpiry } from '../../state/letterhead.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import { saveQuote, unusedVariantName } from './actions.ts';
  import { marketsIn, todaysMarket } from './markets.ts';
  import { compare, type Row, type Variant } from './rows.ts';

  const { quote, onclose }: { quote: QuoteSummary; onclose: () => void } = $props();
  const { currency } = $derived(quote.market);
  const options = $derived(
    marketsIn(currency).map((one) => ({ value: one, label: `${one.name} · ${format.date(one.market.valuationDate)}` })),
  );
  let chosen = $derived(todaysMarket(currency));
  const repriced = new Latest<Repriced & Variant>();
  const saving = new Latest<undefined>();

  function reprice({ id, name, market }: StoredMarket): void {
    const request = { param: { id: String(quote.id) }, json: { marketId: id } };
    repriced.clear();
    void repriced.run(async (watch) => ({
      ...(await job(api['saved-quotes'][':id'].reprice.$post(request), watch)),
      marketName: name,
      market,
    }));
  }

  $effect(() => {
    const market = chosen;
    if (market) untrack(() => reprice(market));
    return repriced.cancel;
  });

  function columnsFor(now: Variant): Column<Row>[] {
    return [
      { label: 'Same offer', text: ({ label }) => label },
      { label: 'As saved', numeric: true, text: ({ text }) => text(quote) },
      { label: 'Repriced', numeric: true, text: ({ text }) => text(now) },
      { label: 'Change', numeric: true, text: ({ change }) => change?.(quote, now) ?? '' },
    ];
  }

  function rowsFor(now: Variant): Row[] {
    const { differing, figures } = compare([quote, { ...now, marketName: quote.marketName, market: quote.market }]);
    return [{ label: 'Market of', text: ({ market }) => format.date(market.valuationDate) }, ...differing, ...figures];
  }

  function save(): void {
    if (!repriced.value || !chosen || saving.pending) return;
    const { borrower, settings, madeUp } = quote;
    const name = unusedVariantName(borrower, (count) => {
      const ending = `, repriced${count > 1 ? ` ${count}` : ''}`;
      return quote.name.slice(0, LONGEST_VARIANT - ending.length) + ending;
    });
    const expires = usualExpiry() ?? quote.expires;
    const variant = { loan: repriced.value.loan, marketId: chosen.id, settings, madeUp, borrower, name, expires };
    void saving.run(async () => {
      await saveQuote(variant);
      onclose();
    });
  }
</script>

<Dialog
  title="Reprice “{quote.name}”"
  description="The saved quote stays as it is."
  size="medium"
  {onclose}
  onsubmit={save}
>
  {#if chosen}
    <SelectField label="Market" {options} bind:value={chosen} />
    <div class="row"><MarketMarks market={chosen.market} /></div>
  {:else}
    <Notice tone="warning">There is no market in {currency}. Add one under Markets.</Notice>
  {/if}
  {#if repriced.pending}
    <Progress label="Repricing" />
  {:else if repriced.value}
    <Table label="As saved and repriced" columns={columnsFor(repriced.value)} rows={rowsFor(repriced.value)} />
  {/if}
  {#if repriced.error ?? saving.error}<Notice tone="danger">{(repriced.error ?? saving.error)?.message}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Done</Button>
    <Button type="submit" variant="primary" disabled={!repriced.value || saving.pending}>Save as a new variant</Button>
  {/snippet}
</Dialog>
