<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import type { Copy } from '../../../src-main/reports/documents/term-sheet/input.ts';
  import { api, job } from '../../lib/api.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Menu from '../../ui/Menu.svelte';
  import ExpiryDialog from './ExpiryDialog.svelte';
  import { Exporter } from './exporter.svelte.ts';
  import ExportProgress from './ExportProgress.svelte';
  import { copyItems, expiryItem } from './term-sheets.ts';

  interface Props {
    /** Disabled while there is none. */
    question: Question | undefined;
    madeUp?: boolean;
    /** Given for an offer. A loan that is on the books has none. */
    expires?: string;
    onexpires?: (date: string) => void;
  }

  const { question, madeUp = false, expires, onexpires }: Props = $props();

  const exporter = new Exporter();
  let isDating = $state(false);

  async function save(copy: Copy): Promise<void> {
    if (question === undefined) return;
    const json = { ...question, copy, madeUp, expires, locale: region.locale };
    const stem = `Term sheet for the ${copy} ${json.loan.borrower ?? json.loan.id ?? ''}`;
    await exporter.save(stem, 'pdf', (watch) => job(api.exports['term-sheet'].$post({ json }), watch));
  }

  const items = $derived([...copyItems(save), ...(onexpires ? [expiryItem(expires, () => (isDating = true))] : [])]);
</script>

<Menu label="Term sheet" icon={FileText} disabled={question === undefined} {items} />
<ExportProgress {exporter} />
{#if isDating && onexpires}<ExpiryDialog
    initial={expires}
    onsubmit={onexpires}
    onclose={() => (isDating = false)}
  />{/if}
