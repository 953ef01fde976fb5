import { InputError } from '../../errors.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import { migratingIndex } from '../../models/migration/stack.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { exact } from '../../monte-carlo/estimate.ts';
import { monthlyGrid } from '../../monte-carlo/paths/time-grid.ts';
import { flowsAfter } from '../../monte-carlo/payoffs/callable-bond.ts';
import { type Flow, onSurvival, scaled } from '../../monte-carlo/payoffs/claim.ts';
import { partOf, type Run } from '../../monte-carlo/run.ts';
import { type Opportunity, Right } from '../../pricing/instruments/exercise/right.ts';
import { fitRule } from '../../pricing/instruments/exercise/rule.ts';
import { faceOf, type LiveLoan, recoveryOf } from '../../pricing/loan/live-loan.ts';
import { payoffOf } from '../../pricing/loan/prepayment-dates.ts';
import { type Bounds, boundsOn } from './upper-bound.ts';

const cannotTake = (what: string): InputError =>
  new InputError(`The upper bound cannot take a loan with ${what}.`, 'upperBound');

/** The loan pricer's own payoff, in the loan's currency, with each gain written out flow by flow. */
function cancellations(market: ResolvedMarket, live: LiveLoan): Opportunity[] {
  const [{ tenor }, face] = [modelOf(market), faceOf(live)];
  const { payments, exerciseDates } = payoffOf(live, monthlyGrid(tenor, tenor.accruals.length).dates);
  return exerciseDates.map(({ date, next, strike, makeWhole, barrier, turnover }) => {
    const hold = flowsAfter(payments.slice(next), recoveryOf(live), date);
    const less = (redemption: readonly Flow[], scale: number): Flow[] =>
      scaled([...hold, ...scaled(redemption, -scale)], face);
    if (makeWhole && !('flows' in makeWhole)) throw cannotTake('a rate differential');
    const owed = makeWhole?.flows.flatMap(({ paid, amount }) => (paid > date ? { paid, amount, survives: date } : []));
    const atMost = owed && less(owed, makeWhole!.scale);
    return { expiry: date, flows: less([onSurvival(strike, date)], 1), atMost, barrier: barrier * face, turnover };
  });
}

/** Brackets what the right to cancel is worth to a borrower who uses it best, which `borrowerOptionValue` estimates. */
export function loanBounds(run: Run, live: LiveLoan): Bounds {
  const { market } = run;
  if (live.behaviour !== 'optimal') {
    throw new InputError(
      'Only an optimal borrower has an upper bound: a threshold rule needs no regression.',
      'upperBound',
    );
  }
  if (market.market.rateModel.driver || migratingIndex(market, live.credit) >= 0) {
    throw new InputError(
      'The upper bound needs a market without jumps and a rating that does not migrate.',
      'upperBound',
    );
  }
  if (live.index !== undefined) throw cannotTake('an index');
  if (live.loan.terms.freeShare > 0) throw cannotTake('a yearly allowance');
  if (live.attention < 1 || live.barrierSpread > 0 || live.passiveShare > 0)
    throw cannotTake('attention below 100%, a threshold range or borrowers who never refinance');
  if (live.turnoverPays === 'nothing' && live.cpr > 0) throw cannotTake('a penalty that is waived on a sale');
  const opportunities = cancellations(market, live);
  if (opportunities.length === 0) return { lower: exact(0), upper: exact(0) };
  const right = new Right(market, opportunities, live.credit);
  return boundsOn(partOf(run, 0.2, 1), right, fitRule(partOf(run, 0, 0.2), right));
}
