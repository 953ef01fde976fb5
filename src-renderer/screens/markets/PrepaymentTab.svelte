<script lang="ts">
  import Target from '@lucide/svelte/icons/target';
  import type { PrepaymentFit } from '../../../src-engine/market/fits.ts';
  import type { Line } from '../../../src-main/shared/charts/chart.ts';
  import type { Portfolio } from '../../../src-main/store/portfolios.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import { format } from '../../lib/format.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Tile from '../../ui/Tile.svelte';
  import Tiles from '../../ui/Tiles.svelte';
  import { updatePortfolio } from '../portfolios/actions.ts';
  import type { TabProps } from './actions.ts';

  const { market, onimport }: TabProps = $props();
  const fit = $derived(market.prepaymentFit);

  function linesOf({ points }: PrepaymentFit): Line[] {
    return [
      { label: 'Fit', points: points.map(({ incentive: x, model: y }) => ({ x, y })) },
      {
        label: 'Observed',
        dotted: true,
        tone: 'warm',
        points: points.map(({ incentive: x, observed: y }) => ({ x, y })),
      },
    ];
  }

  function adopt({ id, name }: Portfolio, { behaviour, barrier, cpr }: PrepaymentFit): Promise<void> {
    const fitted = { behaviour, barrier: Number(barrier.toFixed(4)), cpr: Number(cpr.toFixed(4)) };
    return updatePortfolio(id, { behaviour: fitted }, `“${name}” now uses this behaviour.`);
  }
</script>

{#if fit}
  {@const { rating, termMonths, amortization } = fit.loan}
  <Tiles>
    <Tile
      label="Barrier"
      text={format.percent(fit.barrier)}
      note="of the balance, by the {fit.behaviour} rule"
      help="What a borrower must gain before they cancel."
    />
    <Tile
      label="Turnover"
      text={format.percent(fit.cpr)}
      note="a year"
      help="The share that prepays whatever rates do."
    />
    <Tile
      label="Typical error"
      text={format.percent(fit.rmsError, 1)}
      note="of the loans a year"
      help="The root mean square of the gaps between the fit and the observed rates."
    />
  </Tiles>
  <Card
    title="Prepayments by rate incentive"
    subtitle="{fit.source} Fitted for an open {rating} {amortization} loan with {termMonths} months left."
  >
    <LineChart
      chart={{
        type: 'line',
        title: 'Prepayments by rate incentive',
        unit: 'share',
        valueTitle: 'Prepaid in a year',
        x: { title: 'The loan’s rate less today’s', unit: 'basisPoints' },
        lines: linesOf(fit),
        fromZero: true,
      }}
      height={280}
    />
    <div class="row">
      <p class="muted">No loan follows this behaviour until a portfolio takes it over.</p>
      <span class="push"><Button icon={Target} onclick={() => onimport('prepayments')}>Fit again</Button></span>
      <Menu
        label="Use in a portfolio"
        disabled={!portfolios.value?.length}
        items={(portfolios.value ?? []).map((portfolio) => ({
          label: portfolio.name,
          onselect: () => adopt(portfolio, fit),
        }))}
      />
    </div>
  </Card>
{:else}
  <EmptyState
    icon={Target}
    title="How do your borrowers behave?"
    text="Give the share of your loans that prepaid in a year, by how far their rate stood above the going rate. Loanwright finds the barrier and turnover that come closest."
  >
    <Button variant="primary" onclick={() => onimport('prepayments')}>Fit to prepayment rates</Button>
  </EmptyState>
{/if}
