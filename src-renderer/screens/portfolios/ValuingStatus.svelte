<script lang="ts">
  import type { PortfolioState } from '../../../src-main/services/portfolios.ts';
  import type { OutOfDateCause } from '../../../src-main/services/run-inputs.ts';
  import { format } from '../../lib/format.ts';
  import { valuationOf } from '../../state/valuing.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import EngineChanged from '../history/EngineChanged.svelte';

  /** One line on where valuing stands: under way, failed, not done yet or out of date. */
  const { state }: { state: PortfolioState } = $props();
  const { portfolio, run, outOfDate, engineChange } = $derived(state);
  const valuation = $derived(valuationOf(portfolio.id));

  const CAUSES: Readonly<Record<OutOfDateCause, string>> = {
    loans: 'the loans',
    market: 'the market',
    behaviour: 'the borrowers’ behaviour',
    settings: 'the simulation settings',
    shockSizes: 'the shock sizes',
    version: 'Loanwright’s version',
  };
</script>

{#if valuation.pending}
  <div><Progress label="Valuing loans" progress={valuation.progress} oncancel={valuation.cancel} /></div>
{:else if valuation.error}
  <Notice tone="danger" title="Not valued.">
    {valuation.error.message}
    {#snippet actions()}<Button small onclick={() => valuation.clear()}>Dismiss</Button>{/snippet}
  </Notice>
{:else if portfolio.marketId === null}
  <Notice tone="warning" title="No market.">Choose one under the portfolio’s name, then press Value.</Notice>
{:else if !run}
  <Notice title="Not valued yet.">Press Value to see what these loans are worth, and their risk.</Notice>
{:else if outOfDate.length > 0}
  <Notice tone="warning" title="Out of date.">
    These results are from before a change to {format.list(outOfDate.map((cause) => CAUSES[cause]))}. Press Value to
    renew them.
  </Notice>
{:else if engineChange}
  <EngineChanged change={engineChange} currency={run.market.currency} />
{/if}

<style>
  div {
    padding: var(--space-1) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
