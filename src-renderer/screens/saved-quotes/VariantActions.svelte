<script lang="ts">
  import Calculator from '@lucide/svelte/icons/calculator';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Copy } from '../../../src-main/reports/documents/term-sheet/input.ts';
  import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
  import { api, job } from '../../lib/api.ts';
  import { region } from '../../lib/region.svelte.ts';
  import { navigate, redirect } from '../../lib/router.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import type { MenuItem } from '../../ui/types.ts';
  import ExpiryDialog from '../export/ExpiryDialog.svelte';
  import { Exporter } from '../export/exporter.svelte.ts';
  import ExportProgress from '../export/ExportProgress.svelte';
  import { copyItems, expiryItem } from '../export/term-sheets.ts';
  import { deleteQuotes, renameVariant, setExpiry, variantsOf } from './actions.ts';
  import BookDialog from './BookDialog.svelte';
  import { reopen } from './reopen.ts';
  import RepriceDialog from './RepriceDialog.svelte';

  const { quote }: { quote: QuoteSummary } = $props();
  const { booking } = $derived(quote);
  const exporter = new Exporter();
  let dialog = $state<'reprice' | 'book' | 'rename' | 'expiry'>();
  const onclose = (): void => (dialog = undefined);

  async function saveSheet(copy: Copy): Promise<void> {
    const request = { param: { id: String(quote.id) }, json: { copy, locale: region.locale } };
    // The variant's name may be the officer's own note, so it stays out of the borrower's file.
    const stem = `Term sheet for the ${copy} ${quote.borrower} ${copy === 'lender' ? quote.name : ''}`;
    await exporter.save(stem, 'pdf', (watch) => job(api.exports['saved-quotes'][':id'].$post(request), watch));
  }

  /** The page is known by one of its variants, which must be one that stays. */
  async function remove(): Promise<void> {
    const other = variantsOf(quote.borrower).find(({ id }) => id !== quote.id);
    if (other) redirect('quote', 'saved', other.id);
    await deleteQuotes([quote]);
  }

  const sheets = $derived([...copyItems(saveSheet), expiryItem(quote.expires, () => (dialog = 'expiry'))]);
  const more: MenuItem[] = [
    {
      label: 'Open in Quote',
      description: 'As a copy, to change its terms',
      icon: Calculator,
      onselect: () => reopen(quote),
    },
    {
      label: 'Reprice…',
      description: 'On today’s market, or another',
      icon: RefreshCw,
      onselect: () => (dialog = 'reprice'),
    },
    { label: 'Rename…', icon: Pencil, onselect: () => (dialog = 'rename') },
    { label: 'Delete', icon: Trash, danger: true, divided: true, onselect: remove },
  ];
</script>

<div class="actions" role="group" aria-label={quote.name}>
  <div class="row">
    <Menu label="Term sheet" small items={sheets} />
    {#if booking?.isHeld}
      <Button small onclick={() => navigate('portfolios', booking.portfolioId, 'loans', booking.loanId)}>
        Open loan
      </Button>
    {:else}
      <Button small onclick={() => (dialog = 'book')}>Book</Button>
    {/if}
    <Menu label="More" icon={Ellipsis} iconOnly small items={more} />
  </div>
  <ExportProgress {exporter} />
  {#if dialog === 'reprice'}
    <RepriceDialog {quote} {onclose} />
  {:else if dialog === 'book'}
    <BookDialog {quote} {onclose} />
  {:else if dialog === 'expiry'}
    <ExpiryDialog initial={quote.expires} onsubmit={(date: string) => setExpiry(quote, date)} {onclose} />
  {:else if dialog === 'rename'}
    <NameDialog
      title="Rename the variant"
      label="Variant"
      action="Rename"
      initial={quote.name}
      onsubmit={(name: string) => renameVariant(quote, name)}
      {onclose}
    />
  {/if}
</div>

<style>
  .actions {
    font-variant-numeric: normal;
    text-align: left;
    overflow-wrap: normal;
  }

  .actions > .row {
    justify-content: flex-end;
    gap: var(--space-1);
  }
</style>
