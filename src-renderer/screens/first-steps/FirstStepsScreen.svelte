<script lang="ts">
  import { format } from '../../lib/format.ts';
  import { href } from '../../lib/router.svelte.ts';
  import { marketOf } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Page from '../../ui/Page.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { valueOn } from '../markets/actions.ts';
  import ImportFileDialog from '../markets/ImportFileDialog.svelte';
  import ImportNotices from '../markets/ImportNotices.svelte';
  import NewMarketDialog from '../markets/NewMarketDialog.svelte';
  import FirstImport from './FirstImport.svelte';
  import { firstSteps } from './progress.ts';
  import Step from './Step.svelte';

  const { market: stored, portfolio } = $derived(firstSteps());
  const isOnOwnMarket = $derived(stored !== undefined && portfolio?.marketId === stored.id);
  const sheet = $derived(stored?.market.rateSheet);
  const next = $derived(isOnOwnMarket ? undefined : !stored ? 1 : !sheet ? 2 : 3);
  const variantOf = (step: number): 'primary' | 'secondary' => (step === next ? 'primary' : 'secondary');

  let dialog = $state<'curve' | 'rateSheet' | 'tape'>();
  const onclose = (): void => (dialog = undefined);
</script>

<Page title="Use your own figures" subtitle="Three steps lead from the sample to your own book, on your own rates.">
  <ol class="stack">
    <Step number={1} title="Curve" isDone={stored !== undefined} isNext={next === 1}>
      {#if stored}
        <p>
          <a href={href('markets', stored.id)}>{stored.name}</a> has your rates of
          {format.date(stored.market.valuationDate)}. Loans are valued as of that date, so it should be your tape’s.
          {#if stored.market.illustrative?.length}
            What you gave no file for, such as volatility or the ratings’ default risk, is made up and is marked so.
          {/if}
        </p>
        {#if !sheet}<ImportNotices marketId={stored.id} />{/if}
      {:else}
        <p>
          Every value starts from risk-free rates. Give SOFR or other swap rates, or Treasury yields: a file as you
          downloaded it, or a few typed lines. Take the day of your loan tape.
        </p>
      {/if}
      {#snippet actions()}
        <Button variant={variantOf(1)} onclick={() => (dialog = 'curve')}>
          {stored ? 'Add another curve' : 'Add a curve'}
        </Button>
      {/snippet}
    </Step>

    <Step number={2} title="Rate sheet" isDone={sheet !== undefined} isNext={next === 2}>
      {#if stored && sheet}
        <p>
          The margins are fitted to
          <a href={href('markets', stored.id, 'rate-sheet')}>your {format.count(sheet.offers.length, 'offer')}</a>.
        </p>
        <ImportNotices marketId={stored.id} />
      {:else}
        <p>
          Borrowers refinance at banks’ rates. Give what you charge today by rating and term, and a fair rate will mean
          one in line with your sheet. You can skip this, but your loans are then valued on margins that are not yours.
        </p>
        {#if stored}
          <p class="muted">
            The market’s ratings are {format.list(Object.keys(stored.market.credit))}. If you use grades of your own,
            <a href={href('markets', stored.id, 'ratings')}>map them to these</a> first.
          </p>
        {/if}
      {/if}
      {#snippet actions()}
        <Button variant={variantOf(2)} disabled={!stored} onclick={() => (dialog = 'rateSheet')}>
          {sheet ? 'Replace the rate sheet' : 'Add a rate sheet'}
        </Button>
        {#if !stored}<span class="muted small">It needs the curve.</span>{/if}
      {/snippet}
    </Step>

    <Step number={3} title="Loan tape" isDone={isOnOwnMarket} isNext={next === 3}>
      {#if portfolio}
        <p>
          <a href={href('portfolios', portfolio.id)}>{portfolio.name}</a> has
          {format.count(portfolio.loanCount, 'loan')}{isOnOwnMarket
            ? ', on this curve'
            : `, but uses ${marketOf(portfolio)?.name ?? 'no market'}`}.
        </p>
      {:else}
        <p>
          A CSV or Excel file with a row for each loan, under your own headers. You see how it reads before a loan is
          stored. The portfolio is then valued, and <strong>Export</strong> makes the committee’s PDF.
        </p>
      {/if}
      {#snippet actions()}
        {#if stored && !isOnOwnMarket && portfolio?.currency === stored.market.currency}
          <Button variant={variantOf(3)} onclick={() => attempt(() => valueOn(stored.id, portfolio.id))}>
            Value it on this curve
          </Button>
        {/if}
        <Button variant={portfolio ? 'secondary' : variantOf(3)} disabled={!stored} onclick={() => (dialog = 'tape')}>
          {portfolio ? 'Import another tape' : 'Import a tape'}
        </Button>
        {#if !stored}<span class="muted small">It needs the curve.</span>{/if}
      {/snippet}
    </Step>
  </ol>
</Page>

{#if dialog === 'curve'}
  <NewMarketDialog baseId={stored?.id} oncreated={onclose} {onclose} />
{:else if dialog === 'rateSheet' && stored}
  <ImportFileDialog role="rateSheet" into={stored} {onclose} />
{:else if dialog === 'tape' && stored}
  <FirstImport market={stored} {onclose} />
{/if}

<style>
  ol {
    max-width: 760px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
