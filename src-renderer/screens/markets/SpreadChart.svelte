<script lang="ts">
  import { spreadOf } from '../../../src-engine/market/edits.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import Card from '../../ui/Card.svelte';
  import SelectField from '../../ui/SelectField.svelte';

  const { market }: { market: Market } = $props();
  const YEARS = Array.from({ length: 20 }, (_, index) => index + 1);
  let chosen = $state<string>();

  const credits = $derived(Object.entries(market.credit));
  const shown = $derived(credits.find(([name]) => name === (chosen ?? 'BBB')) ?? credits[0]);
</script>

{#if shown}
  {@const [label, credit] = shown}
  <Card title="Spread by term">
    {#snippet actions()}
      <SelectField
        label="Rating to chart"
        hideLabel
        options={credits.map(([value]) => ({ value, label: value }))}
        value={label}
        onchange={(name: string) => (chosen = name)}
      />
    {/snippet}
    <LineChart
      chart={{
        type: 'line',
        title: `Spread of ${label} by term`,
        unit: 'basisPoints',
        x: { title: 'Years', unit: 'years' },
        lines: [{ label, points: YEARS.map((x) => ({ x, y: spreadOf(market, credit, x) })) }],
        fromZero: true,
      }}
      height={190}
    />
  </Card>
{/if}
