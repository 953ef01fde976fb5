<script lang="ts">
  import type { SolvedSpread } from '../../../src-engine/pricing/risk/spread.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Progress from '../../ui/Progress.svelte';

  const { run }: { run: Run } = $props();
  const { label, help } = FIGURES.optionAdjustedSpread;
  const answer = new Latest<SolvedSpread & { price: number }>();
  let price = $state<number>();

  function find(event: SubmitEvent): void {
    event.preventDefault();
    if (price === undefined) return;
    const request = { param: { id: String(run.id) }, json: { price } };
    answer.clear();
    void answer.run((watch) => job(api.runs[':id'].spread.$post(request), watch));
  }

  $effect(() => answer.cancel);
</script>

<Card title={label} {help}>
  <form onsubmit={find}>
    <NumberField
      label="Price for the whole portfolio"
      unit="per 100"
      placeholder={format.number(run.totals.price, 2)}
      min={1}
      max={300}
      required
      error={answer.error?.message}
      bind:value={price}
    />
    <div class="row">
      <Button type="submit">Find the spread</Button>
      {#if answer.pending}
        <Progress label="Finding the spread" progress={answer.progress} oncancel={answer.cancel} />
      {:else if answer.value}
        <p role="status">
          A price of {format.number(answer.value.price, 2)} implies a spread of
          <strong>{format.basisPoints(answer.value.spread, 1)}</strong>.
          {answer.value.notices.join(' ')}
        </p>
      {/if}
    </div>
  </form>
  {#if run.totals.optionAdjustedSpread !== undefined}
    <p>
      The loans that have a given price of their own together imply
      <strong>{format.basisPoints(run.totals.optionAdjustedSpread, 1)}</strong>.
    </p>
  {/if}
</Card>

<style>
  form {
    display: grid;
    grid-template-columns: 200px 1fr;
    align-items: start;
    gap: var(--space-2);
  }

  .row {
    gap: var(--space-4);
    padding-top: 20px;
  }
</style>
