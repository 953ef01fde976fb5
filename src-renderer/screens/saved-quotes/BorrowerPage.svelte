<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { format } from '../../lib/format.ts';
  import { href } from '../../lib/router.svelte.ts';
  import { savedQuotes } from '../../state/lists.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Menu from '../../ui/Menu.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import Page from '../../ui/Page.svelte';
  import SampleMark from '../../ui/SampleMark.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { MenuItem } from '../../ui/types.ts';
  import { deleteQuotes, renameBorrower, variantsOf } from './actions.ts';
  import { reopen } from './reopen.ts';
  import { compare } from './rows.ts';
  import VariantTable from './VariantTable.svelte';

  const { borrower }: { borrower: string } = $props();
  const variants = $derived(variantsOf(borrower));
  const comparison = $derived(compare(variants));
  const latest = $derived(variants.at(-1));
  let isRenaming = $state(false);
  // Whether a booked loan is still there changes on other screens.
  void savedQuotes.refresh();

  const more: MenuItem[] = [
    { label: 'Rename the borrower…', icon: Pencil, onselect: () => (isRenaming = true) },
    {
      label: 'Delete all variants',
      icon: Trash,
      danger: true,
      divided: true,
      onselect: () => latest && deleteQuotes([latest, ...variants.slice(0, -1)]),
    },
  ];
</script>

<Page title={borrower} back={{ href: href('quote', 'saved'), label: 'Saved quotes' }}>
  {#snippet marks()}
    {#if variants.some(({ madeUp }) => madeUp)}<SampleMark />{/if}
    {#if variants.some(({ market }) => market.illustrative?.length)}
      <Badge tone="warning" help="Some of these figures rest on made-up market data.">Illustrative</Badge>
    {/if}
  {/snippet}
  {#snippet actions()}
    <Button icon={Plus} variant="primary" onclick={() => attempt(() => latest && reopen(latest))}>Add a variant</Button>
    <Menu label="More actions" icon={Ellipsis} iconOnly items={more} />
  {/snippet}
  <Card
    title={format.count(variants.length, 'variant')}
    subtitle="The figures are those of the day on which each was saved."
    flush
  >
    <VariantTable {variants} {comparison} />
  </Card>
  {#if latest && comparison.shared.length > 0}
    <Card title={variants.length > 1 ? 'Terms that they share' : 'Terms'}>
      <div class="terms">
        <Facts facts={comparison.shared.map(({ label, text }) => ({ label, text: text(latest) }))} />
      </div>
    </Card>
  {/if}
</Page>

{#if isRenaming}
  <NameDialog
    title="Rename the borrower"
    label="Borrower"
    action="Rename"
    initial={borrower}
    onsubmit={(name: string) => renameBorrower(borrower, name)}
    onclose={() => (isRenaming = false)}
  />
{/if}

<style>
  .terms {
    columns: 300px;
    column-gap: var(--space-5);

    :global(div) {
      break-inside: avoid;
    }
  }
</style>
