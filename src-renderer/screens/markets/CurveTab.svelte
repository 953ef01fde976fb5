<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import X from '@lucide/svelte/icons/x';
  import { parseDate } from '../../../src-engine/dates/calendar.ts';
  import { tenorSchema } from '../../../src-engine/dates/tenor.ts';
  import { validated } from '../../../src-engine/errors.ts';
  import { continuousRate, discountCurve, pointTimes } from '../../../src-engine/market/curve.ts';
  import { withZeroRate } from '../../../src-engine/market/edits.ts';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import PercentField from '../../ui/PercentField.svelte';
  import Table from '../../ui/Table.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Column } from '../../ui/types.ts';
  import type { TabProps } from './actions.ts';
  import CurveChart from './CurveChart.svelte';
  import SavedNumber from './SavedNumber.svelte';
  import SourceLine from './SourceLine.svelte';

  const { market, save, onimport }: TabProps = $props();
  let adding = $state(false);
  let addedRate = $state<number>();

  const RANGE = { min: -0.2, max: 1 };

  const today = $derived(parseDate(market.valuationDate));
  const discount = $derived(discountCurve(today, market.curve.points));
  const times = $derived(pointTimes(today, market.curve.points, 'curve'));
  const rows = $derived(
    market.curve.points.map(([tenor, rate], index) => {
      const [from, years] = [times[index - 1] ?? 0, times[index] ?? 0];
      return { tenor, rate, years, forward: continuousRate(discount, from, years) };
    }),
  );
  type Point = (typeof rows)[number];

  const RATE: Column<Point> = { label: 'Zero rate', help: 'Continuously compounded, on ACT/365.', numeric: true };
  const columns: Column<Point>[] = [
    { label: 'Term', text: ({ tenor }) => tenor },
    RATE,
    {
      label: 'Forward',
      help: 'The rate from the point before to this one.',
      numeric: true,
      text: ({ forward }) => format.percent(forward),
    },
    {
      label: 'Discount',
      help: 'What 1 paid then is worth today.',
      numeric: true,
      text: ({ years }) => format.number(discount(years), 5),
    },
    { label: 'Remove', numeric: true },
  ];

  async function setRate(term: string, rate: number | undefined): Promise<void> {
    const tenor = validated(tenorSchema, term.toUpperCase().replaceAll(' ', ''), 'The term');
    await save(`${tenor} rate ${rate === undefined ? 'removed' : 'saved'}.`, (now) => withZeroRate(now, tenor, rate));
  }
</script>

<SourceLine {market} {save} part="curve">
  <Button icon={Upload} onclick={() => onimport('curve')}>Import or paste a curve</Button>
</SourceLine>
<div class="parts">
  <Card title="Risk-free rates" subtitle="A jagged forward rate often points to a wrong quote.">
    <CurveChart {market} height={360} />
  </Card>
  <Card title="Points" subtitle="Type over a rate to change it." flush>
    {#snippet actions()}<Button small icon={Plus} onclick={() => (adding = true)}>Add a point</Button>{/snippet}
    <Table label="Points of the curve" {columns} {rows} maxHeight={394}>
      {#snippet cell({ tenor, rate }: Point, column: Column<Point>)}
        {#if column === RATE}
          <SavedNumber
            label="{tenor} zero rate"
            hideLabel
            unit="%"
            exponent={-2}
            digits={4}
            {...RANGE}
            value={rate}
            onsave={(typed: number) => setRate(tenor, typed)}
          />
        {:else}
          <Button
            small
            variant="ghost"
            icon={X}
            label="Remove {tenor}"
            onclick={() => attempt(() => setRate(tenor, undefined))}
          />
        {/if}
      {/snippet}
    </Table>
  </Card>
</div>

{#if adding}
  <NameDialog
    title="Add a point"
    label="Term"
    placeholder="Such as 6M or 15Y"
    action="Add"
    onsubmit={(term: string) => setRate(term, addedRate)}
    onclose={() => (adding = false)}
  >
    <PercentField label="Zero rate" note={RATE.help} required {...RANGE} bind:value={addedRate} />
  </NameDialog>
{/if}

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 440px;
    align-items: start;
    gap: var(--space-3);
  }
</style>
