import { InputError } from '../../errors.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import { migratingIndex } from '../../models/migration/stack.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { exact } from '../../monte-carlo/estimate.ts';
import { monthlyGrid } from '../../monte-carlo/paths/time-grid.ts';
import { type Flow, onSurvival, scaled } from '../../monte-carlo/payoffs/claim.ts';
import { partOf, type Run } from '../../monte-carlo/payoffs/simulate.ts';
import { type Opportunity, Right } from '../../pricing/instruments/exercise/right.ts';
import { fitRule } from '../../pricing/instruments/exercise/rule.ts';
import { holdFlows, marginDiscount } from '../../pricing/instruments/legs.ts';
import type { LiveLoan } from '../../pricing/loan/live-loan.ts';
import { opportunitiesOf } from '../../pricing/loan/opportunities.ts';
import { type Bounds, boundsOn } from './upper-bound.ts';

/** The loan pricer's own dates and redemptions, with each gain written out flow by flow. */
function cancellations(market: ResolvedMarket, live: LiveLoan): Opportunity[] {
  const { today } = market;
  const { tenor } = modelOf(market);
  const { loan, credit, position } = live;
  const steps = monthlyGrid(tenor, tenor.accruals.length).dates;
  return opportunitiesOf(live, steps).map(({ date, unpaid, redemption, makeWholeThrough, barrier, turnover }) => {
    const hold = scaled(holdFlows(live, today, date, unpaid), position.scale);
    const net = position.scale * marginDiscount(credit, today, date);
    const madeWhole = (through: number): Flow[] =>
      loan.payments.slice(unpaid, through + 1).map(({ date: paid, interest, principal, balance }, index) => ({
        amount: -net * (interest + principal + (unpaid + index === through ? balance : 0)),
        paid,
        survives: date,
      }));
    return {
      expiry: date,
      flows: [...hold, onSurvival(-net * redemption, date)],
      atMost: makeWholeThrough === undefined ? undefined : [...hold, ...madeWhole(makeWholeThrough)],
      barrier: net * barrier,
      turnover,
    };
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
  const opportunities = cancellations(market, live);
  if (opportunities.length === 0) return { lower: exact(0), upper: exact(0) };
  const right = new Right(market, opportunities, live.credit);
  return boundsOn(partOf(run, 0.2, 1), right, fitRule(partOf(run, 0, 0.2), right));
}
