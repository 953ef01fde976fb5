<script lang="ts">
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import type { Quote } from '../../../src-engine/pricing/results.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import { href } from '../../lib/router.svelte.ts';
  import type { Draft } from './draft.ts';
  import HurdleWays from './HurdleWays.svelte';
  import ReturnBuildUp from './ReturnBuildUp.svelte';

  interface Props {
    question: Question;
    quote: Quote;
    contract: ResolvedLoan;
    currency: string;
    hasStarted: boolean;
    isBooked: boolean;
    onchoose: (changes: Draft) => void;
  }

  const { question, quote, contract, currency, hasStarted, isBooked, onchoose }: Props = $props();
</script>

<HurdleWays {question} {quote} {contract} {hasStarted} {isBooked} {onchoose} />
<ReturnBuildUp {quote} {currency} {hasStarted}>
  <a href={href('markets', question.marketId, 'bank')}>The bank’s assumptions</a>
</ReturnBuildUp>
