<script lang="ts">
  import type { Quote } from '../../../src-engine/pricing/results.ts';
  import { format } from '../../lib/format.ts';
  import FigureTile from '../../ui/FigureTile.svelte';
  import { meetsHurdle } from './hurdle.ts';

  /** The return against the hurdle, and the rate or spread that would meet it. `offered` is the loan's own. */
  const { quote, offered, pending }: { quote: Quote; offered: number; pending: boolean } = $props();
  const { returnOnCapital, returnNote, pricedBy: term = 'rate' } = $derived(quote);
  const isMet = $derived(meetsHurdle(quote));
  const name = $derived(term === 'rate' ? 'hurdleRate' : 'hurdleSpread');
  /** Rounded up, so that the figure shown does meet the hurdle, but not past an offer that meets it. */
  const level = $derived.by(() => {
    const exact = quote[name];
    return typeof exact === 'number' ? Math.min(Math.ceil(exact * 1e4) / 1e4, isMet ? offered : Infinity) : undefined;
  });

  const levelNote = $derived.by(() => {
    if (level === undefined) return isMet ? 'there is no lowest' : `no ${term} reaches it`;
    const gap = format.basisPoints(Math.abs(level - offered));
    return gap === format.basisPoints(0) ? `the loan’s ${term}` : `${gap} ${level > offered ? 'more' : 'less'}`;
  });
</script>

<FigureTile
  name="returnOnCapital"
  value={returnOnCapital}
  {...returnNote && { help: returnNote }}
  note={returnNote ? 'there is none' : `${isMet ? 'meets' : 'misses'} the ${format.share(quote.hurdle)} hurdle`}
  tone={returnNote ? undefined : isMet ? 'good' : 'danger'}
  {pending}
/>
<FigureTile {name} value={level} note={levelNote} {pending} />
