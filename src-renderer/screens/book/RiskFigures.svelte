<script lang="ts">
  import type { Risk, Totals } from '../../../src-engine/pricing/results.ts';
  import { keyRateChart, shiftChart } from '../../../src-main/shared/charts/book.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import BarChart from '../../charts/BarChart.svelte';
  import LineChart from '../../charts/LineChart.svelte';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import { DURATIONS, figureFacts } from './figure-facts.ts';

  /** The risk of a book, or of one loan. */
  interface Props {
    totals: Totals;
    currency: string;
    /** Given where the sizes can be changed. */
    oneditshocks?: () => void;
    /** Where they are shown apart. */
    withoutDurations?: boolean;
  }

  const { totals, currency, oneditshocks, withoutDurations = false }: Props = $props();
  const { shifts, shocks, keyRateDurations } = $derived(totals);

  const CHANGES = ['volatilitySensitivity', 'barrierSensitivity', 'turnoverSensitivity'] as const;

  const facts = $derived([
    ...figureFacts(totals, currency, [...(withoutDurations ? [] : DURATIONS), 'spreadDuration']),
    ...CHANGES.map((name) => ({ ...FIGURES[name], text: format.change(totals[name], currency) })),
  ]);

  const base = $derived(
    `a fair value of ${format.money(totals.value, currency)}` +
      (totals.undrawn > 0
        ? `; percentages are of that plus the ${format.money(totals.undrawn, currency)} undrawn`
        : ''),
  );

  type Shock = Risk['shocks'][number];
  const worst = $derived(Math.min(...(shocks ?? []).map(({ change }) => change)));
  const columns: Column<Shock>[] = [
    { label: 'Shock', text: ({ name }) => name },
    { label: 'Fair value', numeric: true, text: ({ value }) => format.money(value) },
    { label: 'Change', numeric: true, text: ({ change }) => format.signed(change) },
    {
      label: 'Of value',
      numeric: true,
      text: ({ change }) => format.signedPercent(change / (totals.value + totals.undrawn)),
    },
    {
      label: 'Without prepayment',
      help: 'The change if no borrower could prepay.',
      numeric: true,
      text: ({ valueWithoutOption }) => format.signed(valueWithoutOption - totals.valueWithoutOption),
    },
  ];
</script>

{#if shifts && shocks && keyRateDurations}
  <div>
    <Card title="Basel rate shocks" subtitle="From {base}. The worst is marked. Sizes: {totals.shockSet}." flush>
      {#snippet actions()}
        {#if oneditshocks}<Button small onclick={oneditshocks}>Change sizes</Button>{/if}
      {/snippet}
      <Table label="Basel rate shocks" {columns} rows={shocks} highlight={({ change }: Shock) => change === worst} />
    </Card>
    <Card title="Sensitivities"><Facts {facts} /></Card>
    <Card
      title="Value if rates move"
      help="The gap between the lines is the prepayment option cost at each level of rates."
    >
      <LineChart chart={shiftChart(shifts, currency)} {currency} height={190} compact />
    </Card>
    <Card
      title="Duration by term"
      help="Key-rate durations: the per cent of value lost if only the rates near one maturity rise by one point."
    >
      <BarChart chart={keyRateChart(keyRateDurations)} height={190} />
    </Card>
  </div>
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 3fr);
    gap: var(--space-3);

    @container (width < 800px) {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
