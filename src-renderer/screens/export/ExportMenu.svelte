<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileText from '@lucide/svelte/icons/file-text';
  import Rows3 from '@lucide/svelte/icons/rows-3';
  import { api, job, json } from '../../lib/api.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Menu from '../../ui/Menu.svelte';
  import type { MenuItem } from '../../ui/types.ts';
  import { exportRun } from './export-run.ts';
  import { Exporter } from './exporter.svelte.ts';
  import ExportProgress from './ExportProgress.svelte';

  /** Without a run, only the loans' terms can be exported. */
  const { runId, portfolioId }: { runId: number | undefined; portfolioId: number } = $props();

  const REPORTS = [
    { format: 'pdf', label: 'PDF report', icon: FileText, description: 'Summary, charts, loans and assumptions' },
    { format: 'xlsx', label: 'Excel workbook', icon: FileSpreadsheet, description: 'Every figure, to work with' },
    { format: 'csv', label: 'CSV', icon: Rows3, description: 'Terms and results; it imports again' },
  ] as const;

  const exporter = new Exporter();

  async function exportTerms(): Promise<void> {
    const param = { id: String(portfolioId) };
    const { portfolio } = await json(api.portfolios[':id'].$get({ param }));
    const request = { param, query: { csvLocale: region.locale } };
    await exporter.save(portfolio.name, 'csv', (watch) => job(api.exports.portfolios[':id'].$post(request), watch));
  }

  const items = $derived<MenuItem[]>([
    ...REPORTS.map(({ format, description, ...look }) => ({
      ...look,
      description: runId === undefined ? 'Value the portfolio first' : description,
      disabled: runId === undefined,
      onselect: async () =>
        exportRun(exporter, await json(api.runs[':id'].$get({ param: { id: String(runId) } })), format),
    })),
    {
      label: 'Loan terms only',
      icon: Rows3,
      description: 'A tape of the loans as they are now',
      divided: true,
      onselect: exportTerms,
    },
  ]);
</script>

<Menu label="Export" icon={Download} {items} />
<ExportProgress {exporter} />
