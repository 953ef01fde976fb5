import type { FairRates, Returns } from '../../../src-engine/pricing/results.ts';

/** Rates are printed to a thousandth of a per cent. */
const STEPS = 1e5;

/** The hurdle rate, or the hurdle spread of a loan that is priced by it. It is rounded up, so that the printed figure meets the hurdle. */
export function hurdleLevel(quote: Pick<FairRates, 'pricedBy'> & Returns): number | undefined {
  const exact = quote.pricedBy === 'spread' ? quote.hurdleSpread : quote.hurdleRate;
  return typeof exact === 'number' ? Math.ceil(exact * STEPS) / STEPS : undefined;
}
