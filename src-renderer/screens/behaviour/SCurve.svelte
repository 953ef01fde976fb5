<script lang="ts">
  import type { Behaviour } from '../../../src-engine/loans/behaviour/presets.ts';
  import type { SCurve } from '../../../src-engine/pricing/quote/s-curve.ts';
  import { sCurveChart } from '../../../src-main/shared/charts/book.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { follow } from '../quote/follow.svelte.ts';
  import Followed from '../quote/Followed.svelte';
  import type { CurveBasis } from './curve-basis.ts';

  const { behaviour, basis }: { behaviour: Behaviour; basis: CurveBasis } = $props();
  const curve = follow(
    () => ({ ...basis, behaviour }),
    (json, watch) => job(api.quote['s-curve'].$post({ json }), watch),
  );
</script>

<div class="s-curve">
  <Followed answer={curve}>
    {#snippet children({ loan, goingRate, points }: SCurve)}
      <LineChart
        chart={sCurveChart([
          { label: 'CPR', tone: 'warm', points: points.map(({ incentive: x, cpr: y }) => ({ x, y })) },
        ])}
        height={130}
        compact
      />
      <p class="muted small">
        The share that prepays in a year, by how far the loan’s rate is above today’s {format.percent(goingRate)}. For a
        seasoned {loan.rating} loan with {format.count(loan.termMonths, 'month')} left and no penalty.
      </p>
    {/snippet}
  </Followed>
</div>

<style>
  .s-curve {
    min-height: 175px;
  }
</style>
