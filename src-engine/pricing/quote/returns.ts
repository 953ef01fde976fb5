import type { Bank } from '../../market/bank.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { FairRates, PriceTerm, Returns } from '../results.ts';
import { pricedBy } from './fair-rate.ts';
import { hurdleLevel } from './hurdle.ts';
import { returnBuildUp } from './return-build-up.ts';
import { earningsOf } from './return-on-capital.ts';

/** As with fair rates, a loan that floats has no rate to solve for, and one that lists its payments has neither. */
function hurdleLevels(simulation: Simulation, live: LiveLoan, bank: Bank, fair: FairRates, only?: PriceTerm): Returns {
  const { loan, floating } = live.loan.terms;
  const solve = (term: PriceTerm, parLevel: number | null | undefined): number | null =>
    hurdleLevel(simulation, live, bank, { term, parLevel }) ?? null;
  const hasRate = loan.payments === undefined && pricedBy(live) === 'rate';
  return {
    hurdleRate: hasRate ? solve('rate', fair.fairRateWithoutOption) : null,
    ...(floating && only !== 'rate' && { hurdleSpread: solve('spread', fair.fairSpreadWithoutOption) }),
  };
}

/** Nothing, if the market has no `bank`. With `only`, the other term of a hybrid is not solved for. */
export function returnsOf(simulation: Simulation, live: LiveLoan, fair: FairRates, only?: PriceTerm): Returns {
  const { bank } = simulation.market.market;
  if (bank === undefined) return {};
  const earnings = earningsOf(simulation, live, bank);
  const { returnOnCapital, whyNone } = earnings;
  return {
    returnOnCapital,
    hurdle: bank.hurdle,
    ...hurdleLevels(simulation, live, bank, fair, only),
    ...(whyNone === undefined
      ? { returnBuildUp: returnBuildUp(simulation, live, bank, earnings) }
      : { returnNote: whyNone }),
    ...(bank.illustrative && { illustrativeBank: true }),
  };
}
