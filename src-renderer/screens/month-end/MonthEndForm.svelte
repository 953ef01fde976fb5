<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import CurveStep from './CurveStep.svelte';
  import LoansReview from './LoansReview.svelte';
  import type { MonthEnd } from './month-end.svelte.ts';
  import MonthEndSteps from './MonthEndSteps.svelte';
  import RatesReview from './RatesReview.svelte';
  import TapeStep from './TapeStep.svelte';

  /** The steps of a month end that store nothing: the two files, and what they change. */
  const { monthEnd, onconfirm }: { monthEnd: MonthEnd; onconfirm: () => void } = $props();
  const { base, market, tape, existing, curve, saving } = $derived(monthEnd);
  const preview = $derived(tape?.preview.value);
  const notices = $derived(existing ? [] : (curve.value?.notices ?? []));
</script>

<MonthEndSteps current={!market ? 'New curve' : !tape?.canImport ? 'New tape' : 'Review'} />
<div class="columns" inert={saving.pending}>
  <CurveStep {monthEnd} />
  <TapeStep {monthEnd} />
</div>
<Card title="Review" subtitle="Nothing is stored until you go on. The portfolio’s behaviour and settings carry over.">
  {#snippet actions()}
    <Button variant="primary" icon={Play} disabled={!monthEnd.isReady} onclick={onconfirm}>Value and compare</Button>
  {/snippet}
  <div class="stack">
    {#if saving.pending}<Progress label="Saving the new month" progress={tape?.saving.progress} />{/if}
    {#if saving.error}<Notice tone="danger">{saving.error.message}</Notice>{/if}
    {#if market && market.valuationDate <= base.market.valuationDate}
      <Notice tone="warning">
        The curve is of {format.date(market.valuationDate)}, which is not after the portfolio’s {format.date(
          base.market.valuationDate,
        )}. Is it the new month’s?
      </Notice>
    {/if}
    <div class="columns review">
      <div class="stack">
        {#if market}
          <RatesReview before={base.market} after={market} />
          {#each notices as notice, index (index)}<p class="muted small">{notice}</p>{/each}
        {:else}
          <p class="muted">Give the new curve, to see how rates have moved.</p>
        {/if}
      </div>
      {#if tape && preview}
        <LoansReview {tape} {preview} />
      {:else}
        <p class="muted">
          Give the new tape, to see how the loans have changed. Without one, a loan that states its balance keeps it, as
          if it had made no payment.
        </p>
      {/if}
    </div>
  </div>
</Card>

<style>
  .review {
    gap: var(--space-5);
  }
</style>
