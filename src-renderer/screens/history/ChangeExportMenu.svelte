<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileText from '@lucide/svelte/icons/file-text';
  import type { Comparison } from '../../../src-main/services/compare-runs.ts';
  import { api, job } from '../../lib/api.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Menu from '../../ui/Menu.svelte';
  import type { MenuItem } from '../../ui/types.ts';
  import { Exporter } from '../export/exporter.svelte.ts';
  import { exportRun } from '../export/export-run.ts';
  import ExportProgress from '../export/ExportProgress.svelte';

  /** The change between two runs, and the later run's own reports. */
  const { comparison, disabled }: { comparison: Comparison; disabled: boolean } = $props();
  const { before, after } = $derived(comparison);

  const FORMATS = [
    { format: 'pdf', name: 'PDF', icon: FileText },
    { format: 'xlsx', name: 'workbook', icon: FileSpreadsheet },
  ] as const;
  type Format = (typeof FORMATS)[number]['format'];

  const exporter = new Exporter();

  function exportChange(format: Format): Promise<void> {
    const param = { id: String(after.id), earlier: String(before.id) };
    const stem = `${after.portfolioName} change ${before.market.valuationDate} to ${after.market.valuationDate}`;
    const route = api.runs[':id'].explain[':earlier'].report;
    return exporter.save(stem, format, (watch) =>
      job(route.$post({ param, json: { format, locale: region.locale } }), watch),
    );
  }

  const items = $derived<MenuItem[]>([
    ...FORMATS.map(({ format, name, icon }) => ({
      label: `Change report ${name}`,
      description: format === 'pdf' ? 'By cause, and the loans that moved most' : 'By cause, and every loan',
      icon,
      onselect: () => exportChange(format),
    })),
    ...FORMATS.map(({ format, name, icon }) => ({
      label: `Portfolio ${name}`,
      description: `Run ${after.id} in full`,
      icon,
      divided: format === 'pdf',
      onselect: () => exportRun(exporter, after, format),
    })),
  ]);
</script>

<Menu label="Export" icon={Download} variant="primary" {items} {disabled} />
<ExportProgress {exporter} />
