<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import type { Copy } from '../../../src-main/reports/documents/term-sheet/input.ts';
  import { api, job } from '../../lib/api.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Menu from '../../ui/Menu.svelte';
  import { Exporter } from './exporter.svelte.ts';
  import ExportProgress from './ExportProgress.svelte';

  /** Disabled while there is no `question`. */
  const { question, madeUp = false }: { question: Question | undefined; madeUp?: boolean } = $props();

  const exporter = new Exporter();

  async function save(copy: Copy): Promise<void> {
    if (question === undefined) return;
    const json = { ...question, copy, madeUp, locale: region.locale };
    const stem = `Term sheet for the ${copy} ${json.loan.borrower ?? json.loan.id ?? ''}`;
    await exporter.save(stem, 'pdf', (watch) => job(api.exports['term-sheet'].$post({ json }), watch));
  }

  const items = [
    { label: 'Lender’s copy', description: 'The terms, and a page of pricing', onselect: () => save('lender') },
    { label: 'Borrower’s copy', description: 'Without rating, margin or value', onselect: () => save('borrower') },
  ];
</script>

<Menu label="Term sheet" icon={FileText} disabled={question === undefined} {items} />
<ExportProgress {exporter} />
