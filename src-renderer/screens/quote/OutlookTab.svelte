<script lang="ts">
  import type { Quote, RefinancingTrigger } from '../../../src-engine/pricing/results.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import { chancesChart } from '../../../src-main/shared/charts/quote.ts';
  import { PROBABILITY_CAVEAT } from '../../../src-main/shared/labels/figures.ts';
  import { triggerInWords } from '../../../src-main/shared/labels/quote.ts';
  import BarChart from '../../charts/BarChart.svelte';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Facts from '../../ui/Facts.svelte';
  import { figureFacts } from '../book/figure-facts.ts';
  import { follow } from './follow.svelte.ts';
  import Followed from './Followed.svelte';
  import RatingOutlook from './RatingOutlook.svelte';

  const { question, quote, currency }: { question: Question; quote: Quote; currency: string } = $props();
  const { cancelByYear, defaultByYear, migrationCost } = $derived(quote);
  const trigger = follow(
    () => question,
    async (json, watch) => (await job(api.quote.alternatives.$post({ json }), watch)).trigger,
  );

  const overLife = (chances: readonly number[]): string =>
    format.percent(
      chances.reduce((sum, chance) => sum + chance, 0),
      1,
    );
  const facts = $derived([
    { label: 'Chance of prepayment', help: 'At any time before maturity.', text: overLife(cancelByYear) },
    { label: 'Chance of default', help: 'Before the loan is prepaid or repaid.', text: overLife(defaultByYear) },
    ...figureFacts(quote, currency, ['firstYearCpr', 'expectedLife', 'borrowerOptionValue', 'gainWithinYear']),
  ]);
</script>

<Card title="Chance of ending early, by year" subtitle={PROBABILITY_CAVEAT}>
  <BarChart chart={chancesChart(quote)} />
</Card>
<div class="columns" style:--column="250px">
  <Card title="Over the loan’s life"><Facts {facts} /></Card>
  <Card
    title="Refinancing trigger"
    help="How far all rates must fall today before most borrowers who consider refinancing do so."
  >
    <Followed answer={trigger}>
      {#snippet children(found: RefinancingTrigger)}<p>{triggerInWords(found, format.date)}</p>{/snippet}
    </Followed>
  </Card>
</div>
{#if migrationCost !== undefined}<RatingOutlook
    {question}
    {migrationCost}
    years={cancelByYear.length}
    {currency}
  />{/if}
