<script lang="ts">
  import Briefcase from '@lucide/svelte/icons/briefcase';
  import { navigate, redirect, route } from '../../lib/router.svelte.ts';
  import { currentPortfolio, noteShown } from '../../state/current-portfolio.svelte.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import { valuationOf, valuePortfolio } from '../../state/valuing.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import MonthEndPage from '../month-end/MonthEndPage.svelte';
  import LoanPage from '../quote/LoanPage.svelte';
  import NewPortfolioDialog from './NewPortfolioDialog.svelte';
  import PortfolioPage from './PortfolioPage.svelte';

  const [, first, page, loanId] = $derived(route.parts);
  const list = $derived(portfolios.value);
  const portfolio = $derived(list?.find(({ id }) => String(id) === first));
  let creating = $state(false);
  let importing = $state(false);

  // An address that names no portfolio leads to the one last shown, or the newest; `first` may then be a command.
  $effect(() => {
    if (portfolio) noteShown(portfolio);
    if (portfolio || !list || portfolios.pending) return;
    const target = currentPortfolio();
    if (first === 'new' || (first === 'import' && !target)) creating = true;
    else if (first === 'import') importing = true;
    else if (first === 'value' && target?.loanCount && !valuationOf(target.id).pending) void valuePortfolio(target.id);
    redirect('portfolios', ...(target ? [target.id] : []));
  });
</script>

{#if !portfolio}
  <Page title="Portfolios">
    <Loaded from={portfolios} retry={portfolios.refresh}>
      {#if list?.length === 0}
        <EmptyState icon={Briefcase} title="No portfolios yet" text="Create one, then import your loans or add them.">
          <Button variant="primary" onclick={() => navigate('portfolios', 'new')}>New portfolio</Button>
        </EmptyState>
      {/if}
    </Loaded>
  </Page>
{:else}
  {#key portfolio.id}
    {#if page === 'add' || page === 'loans'}
      <LoanPage {portfolio} {loanId} />
    {:else if page === 'month-end'}
      <MonthEndPage {portfolio} />
    {:else}
      <PortfolioPage {portfolio} bind:importing />
    {/if}
  {/key}
{/if}
{#if creating}<NewPortfolioDialog onclose={() => (creating = false)} />{/if}
