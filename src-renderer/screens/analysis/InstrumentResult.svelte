<script lang="ts">
  import type { Priced } from '../../../src-engine/pricing/instruments/instrument.ts';
  import type { DrawnForm } from '../../../src-main/analysis/forms.ts';
  import type { FilledForm } from '../../../src-main/jobs/tasks/analysis.ts';
  import { takenByDefault } from '../../../src-main/shared/labels/assumptions.ts';
  import type { FigureUnit } from '../../../src-main/shared/labels/figures.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Table from '../../ui/Table.svelte';
  import Tile from '../../ui/Tile.svelte';
  import type { Column } from '../../ui/types.ts';

  const { priced, form, filled }: { priced: Priced; form: DrawnForm; filled: FilledForm } = $props();

  /** A notional may be 1 or a billion, so small amounts get more decimals. */
  function money(amount: number): string {
    const size = Math.abs(amount);
    return format.money(amount, filled.market.currency, size >= 1000 || size === 0 ? 0 : size >= 1 ? 2 : 6);
  }

  function written(value: number, unit: FigureUnit): string {
    return unit === 'money' ? money(value) : unit === 'percent' ? format.percent(value, 3) : format.figure(value, unit);
  }

  const figures = $derived(
    Object.entries(form.figures ?? {}).flatMap(([name, { label, help, unit }]) => {
      const value = priced[name];
      return typeof value === 'number' ? [{ label, help, text: written(value, unit) }] : [];
    }),
  );

  const COUPON_COLUMNS: Column<NonNullable<Priced['coupons']>[number]>[] = [
    { label: 'Date', text: ({ date }) => format.date(date) },
    { label: 'Coupon', numeric: true, text: ({ coupon }) => money(coupon) },
    { label: 'Coupon without prepayment', numeric: true, text: ({ withoutOption }) => money(withoutOption) },
  ];
</script>

<div class="fields" style:--column="168px" style:align-items="stretch">
  <Tile
    label="Value"
    tone="accent"
    text={money(priced.value)}
    note={priced.standardError > 0 ? `Standard error ${money(priced.standardError)}` : 'No simulation error'}
    help={form.help}
  />
  {#each figures as figure (figure.label)}<Tile {...figure} />{/each}
</div>
{#each priced.notices ?? [] as notice, index (index)}<Notice>{notice}</Notice>{/each}
{#if priced.coupons}
  <Card flush><Table label="Fair coupons" columns={COUPON_COLUMNS} rows={priced.coupons} maxHeight={340} /></Card>
{/if}
{#each takenByDefault(priced.defaults) as sentence (sentence)}<p class="muted small">{sentence}</p>{/each}
<Disclosure label="As a file for the price command">
  <pre class="small">{JSON.stringify([{ type: filled.type, ...filled.fields }], undefined, 2)}</pre>
</Disclosure>

<style>
  pre {
    margin: 0;
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-family: var(--font-mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
