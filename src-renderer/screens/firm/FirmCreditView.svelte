<script lang="ts">
  import type { FirmCredit } from '../../../src-engine/models/firm/credit-curve.ts';
  import { YEARS_AXIS } from '../../../src-main/shared/charts/chart.ts';
  import { FIRM_FIGURES } from '../../../src-main/shared/labels/firm.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import { format } from '../../lib/format.ts';
  import Facts from '../../ui/Facts.svelte';

  const { credit, currency }: { credit: FirmCredit; currency: string } = $props();

  const SHOWN = ['assets', 'assetVolatility', 'distanceToDefault', 'defaultProbability', 'spread'] as const;

  const facts = $derived(
    SHOWN.map((name) => {
      const { label, help, unit } = FIRM_FIGURES[name];
      return { label, help, text: format.figure(credit.figures[name], unit, currency) };
    }),
  );
  const points = $derived([
    { x: 0, y: 0 },
    ...credit.defaults.map(({ years, probability }) => ({ x: years, y: probability })),
  ]);
</script>

<div class="columns" style:--column="280px" style:gap="var(--space-5)">
  <Facts {facts} />
  <LineChart
    chart={{
      type: 'line',
      title: 'Chance of default',
      unit: 'percent',
      x: YEARS_AXIS,
      lines: [{ label: 'Chance of default by then', points }],
      fromZero: true,
    }}
    height={170}
  />
</div>
