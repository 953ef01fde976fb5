<script lang="ts" module>
  /** The checks run on while the user looks at something else. */
  const checking = new Latest<{ subject: AnalysisRequest; results: CheckResults }>();
</script>

<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import type { AnalysisRequest } from '../../../src-main/jobs/tasks/analysis.ts';
  import type { FileFormat } from '../../../src-main/reports/output.ts';
  import { CHECK_METHOD, type CheckResults, checksSummary } from '../../../src-main/shared/labels/checks.ts';
  import { api, download, job } from '../../lib/api.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import type { MenuItem } from '../../ui/types.ts';
  import CheckTables from './CheckTables.svelte';

  const { market, settings }: AnalysisRequest = $props();

  const outOfDate = $derived(JSON.stringify(checking.value?.subject) !== JSON.stringify({ market, settings }));

  function run(): void {
    const subject = { market, settings };
    checking.error = undefined;
    void checking.run(async (watch) => ({
      subject,
      results: await job(api.analysis.checks.$post({ json: subject }), watch),
    }));
  }

  async function save(format: FileFormat): Promise<void> {
    if (!checking.value) return;
    const { subject, results } = checking.value;
    const json = { ...subject, cases: results.checks.flatMap(({ cases }) => cases), format, locale: region.locale };
    await download(api.analysis.checks.file.$post({ json }), `Model checks ${subject.market.valuationDate}.${format}`);
  }

  const EXPORTS: MenuItem[] = [
    { label: 'PDF', description: 'The result and every case, to file', onselect: () => save('pdf') },
    { label: 'Workbook', description: 'Every case, for a spreadsheet', onselect: () => save('xlsx') },
    { label: 'JSON', description: 'As the check command prints it', onselect: () => save('json') },
  ];
</script>

{#if checking.error}<Notice tone="danger" title="The checks could not be run">{checking.error.message}</Notice>{/if}
{#if checking.pending}
  <Card><Progress label="Checking the model" progress={checking.progress} oncancel={checking.cancel} /></Card>
{:else if checking.value}
  {@const { results } = checking.value}
  <Notice
    tone={outOfDate ? 'warning' : results.passed ? 'good' : 'danger'}
    title={outOfDate ? 'Out of date' : undefined}
  >
    {outOfDate ? 'These results are for another market or other options.' : checksSummary(results)}
    {#snippet actions()}
      {#if outOfDate}<Button small variant="primary" onclick={run}>Run the checks</Button>{/if}
      <Menu label="Export" icon={Download} small items={EXPORTS} />
    {/snippet}
  </Notice>
  <CheckTables checks={results.checks} />
  <p class="muted small">
    {CHECK_METHOD}
    {#if results.notApplicable.length > 0}This market has nothing to test for: {results.notApplicable.join('; ')}.{/if}
  </p>
{:else}
  <Card>
    <EmptyState
      icon={ListChecks}
      title="Check the model on this market"
      text="Simulated bonds, survival and options are set against the curves, against closed forms and against each other. Each check gives its figure, its tolerance and a pass mark."
    >
      <Button variant="primary" onclick={run}>Run the checks</Button>
    </EmptyState>
  </Card>
{/if}
