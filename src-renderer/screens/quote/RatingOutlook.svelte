<script lang="ts">
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import type { RatingOutlook } from '../../../src-main/jobs/tasks/valuation.ts';
  import type { BarSeries } from '../../../src-main/shared/charts/chart.ts';
  import BarChart from '../../charts/BarChart.svelte';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import { follow } from './follow.svelte.ts';
  import Followed from './Followed.svelte';

  interface Props {
    question: Question;
    migrationCost: number;
    /** To maturity. */
    years: number;
    currency: string;
  }

  const { question, migrationCost, years, currency }: Props = $props();
  const outlook = follow(
    () => question,
    (json, watch) => job(api.quote.ratings.$post({ json }), watch),
  );
  const effect = $derived(
    `Upgrades and downgrades ${migrationCost < 0 ? 'take' : 'add'} ${format.money(Math.abs(migrationCost), currency)} ` +
      `${migrationCost < 0 ? 'off' : 'to'} the prepayment option cost: a borrower who is upgraded can refinance for less.`,
  );

  /** Ratings two or more steps from today's are taken together, so that each band keeps a colour of its own. */
  function bands({ ratings, today, chances }: RatingOutlook): BarSeries[] {
    const last = ratings.length;
    const spans = [
      [0, today - 1, 'soft'],
      [today - 1, today, 'good'],
      [today, today + 1, 'accent'],
      [today + 1, today + 2, 'muted'],
      [today + 2, last, 'warm'],
    ] as const;
    const shown = chances.slice(0, years + 1);
    const live = spans.flatMap(([first, end, tone]) => {
      const [from, to] = [Math.max(first, 0), Math.min(end, last)];
      if (from >= to) return [];
      const label = [...new Set([ratings[from], ratings[to - 1]])].join(' to ');
      return { label, tone, values: shown.map((year) => year.slice(from, to).reduce((sum, part) => sum + part)) };
    });
    return [...live, { label: 'Default', tone: 'bad', values: shown.map((year) => year[last] ?? 0) }];
  }
</script>

<Card title="The borrower’s rating over time" subtitle={effect}>
  <Followed answer={outlook}>
    {#snippet children(found: RatingOutlook)}
      <BarChart
        chart={{
          type: 'bars',
          title: 'Chance of each rating by year',
          unit: 'share',
          categoryTitle: 'Years from the market’s date',
          categories: found.chances.slice(0, years + 1).map((_, year) => format.number(year)),
          series: bands(found),
          most: 1,
        }}
      />
    {/snippet}
  </Followed>
</Card>
