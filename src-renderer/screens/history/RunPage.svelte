<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import { untrack } from 'svelte';
  import type { Repetition } from '../../../src-main/services/valuing.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import { api, job, json } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { href } from '../../lib/router.svelte.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import MarketMarks from '../../ui/MarketMarks.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Page from '../../ui/Page.svelte';
  import Progress from '../../ui/Progress.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import Book from '../book/Book.svelte';
  import type { Line } from '../book/lines.ts';
  import { loadLines } from '../book/load-lines.ts';
  import ExportMenu from '../export/ExportMenu.svelte';
  import EngineChanged from './EngineChanged.svelte';
  import RunInputs from './RunInputs.svelte';
  import RunLoanDialog from './RunLoanDialog.svelte';

  interface LoadedRun {
    readonly run: Run;
    readonly lines: readonly Line[];
  }

  const { runId }: { runId: string } = $props();
  const loaded = new Latest<LoadedRun>();
  const repetition = new Latest<Repetition>();
  const run = $derived(loaded.value?.run);
  let opened = $state.raw<Line>();

  function load(): void {
    void loaded.run(async () => {
      const stored = await json(api.runs[':id'].$get({ param: { id: runId } }));
      return { run: stored, lines: await loadLines(stored.portfolioId, stored.revision, stored) };
    });
  }

  function repeat(): void {
    repetition.clear();
    void repetition.run((watch) => job(api.runs[':id'].repeat.$post({ param: { id: runId } }), watch));
  }

  // Risk figures that arrive while this is shown refresh the portfolios.
  $effect(() => {
    if (!portfolios.pending) untrack(load);
  });
  $effect(() => repetition.cancel);
</script>

<Page title={run ? `Run ${run.id}: ${run.portfolioName}` : 'Run'} back={{ href: href('history'), label: 'History' }}>
  {#snippet marks()}
    {#if run?.madeUp}<SampleMark />{/if}
    {#if run}<MarketMarks market={run.market} />{/if}
  {/snippet}
  {#snippet actions()}
    {#if run}
      <Button icon={Repeat} disabled={repetition.pending} onclick={repeat}>Value again</Button>
      <ExportMenu runId={run.id} portfolioId={run.portfolioId} />
    {/if}
  {/snippet}

  <Loaded from={loaded} retry={load}>
    {#snippet children({ run, lines }: LoadedRun)}
      {@const { currency } = run.market}
      {#if repetition.pending}
        <Progress label="Valuing again" progress={repetition.progress} oncancel={repetition.cancel} />
      {:else if repetition.error}
        <Notice tone="danger">{repetition.error.message}</Notice>
      {:else if repetition.value?.same}
        <Notice tone="good" title="The same figures.">
          Valued again from the stored inputs, every figure of {format.count(repetition.value.loans, 'loan')} came out as
          before.
        </Notice>
      {:else if repetition.value?.engineChange}
        <EngineChanged change={repetition.value.engineChange} {currency} />
      {:else if repetition.value}
        <Notice tone="warning" title="Not the same figures.">
          {format.number(repetition.value.differingLoans)} of {format.count(repetition.value.loans, 'loan')} came out otherwise,
          for a fair value of {format.money(repetition.value.value, currency, 2)}. The run stays as it was.
        </Notice>
      {/if}
      <Book name="run {run.id}" {run} {lines} market={run.market} {currency} onopen={(line: Line) => (opened = line)}>
        {#snippet assumptions()}<RunInputs {run} {lines} />{/snippet}
      </Book>
    {/snippet}
  </Loaded>
</Page>

{#if run && opened}<RunLoanDialog {run} line={opened} onclose={() => (opened = undefined)} />{/if}
