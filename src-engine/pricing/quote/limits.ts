import { interestPerRate } from '../../loans/coupons/interest.ts';
import type { Floating } from '../../loans/coupons/rate-terms.ts';
import { netOf } from '../loan/cash-flows.ts';
import { faceOf, type LiveLoan, onTerms } from '../loan/live-loan.ts';
import { type LoanPrice, priceLoan, valueOf } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { LimitValues } from '../results.ts';
import { surplusOf } from './fair-rate.ts';

export const NO_FLOOR = { floor: -Infinity };
export const NO_CAPS = { cap: Infinity, periodicCap: Infinity, firstCap: Infinity };

export function withLimits({ market }: Simulation, live: LiveLoan, limits: Partial<Floating>): LiveLoan {
  const { terms } = live.loan;
  return terms.floating ? onTerms(market, live, { ...terms, floating: { ...terms.floating, ...limits } }) : live;
}

/** Today's value of one more unit of rate, for as long as the loan is expected to last. */
function expectedAnnuity(simulation: Simulation, live: LiveLoan, { runOff }: LoanPrice): number {
  const [{ periods, terms }, { discount }, net] = [live.loan, simulation.curvesFor(live.credit), netOf(live)];
  return periods.slice(live.position.next).reduce((sum, period, j) => {
    return (
      sum + faceOf(live) * runOff.paid[j]! * interestPerRate(terms, period) * net(period.end) * discount(period.end)
    );
  }, 0);
}

/** The loan's value less that without its floor, and less that without its caps. The borrower's choices follow each. */
export function limitValues(simulation: Simulation, live: LiveLoan, price: LoanPrice): LimitValues {
  const { floating } = live.loan.terms;
  if (floating === undefined) return {};
  const worth = (limits: Partial<Floating>): number | undefined => {
    if (Object.entries(limits).every(([name, none]) => floating[name as keyof Floating] === none)) return undefined;
    const without = withLimits(simulation, live, limits);
    return surplusOf(live, valueOf(price)) - surplusOf(without, valueOf(priceLoan(simulation, without)));
  };
  const [floorValue, capValue, annuity] = [worth(NO_FLOOR), worth(NO_CAPS), expectedAnnuity(simulation, live, price)];
  const asRate = (value: number): number => (annuity > 0 ? value / annuity : 0);
  return {
    ...(floorValue !== undefined && { floorValue, floorValueAsRate: asRate(floorValue) }),
    ...(capValue !== undefined && { capValue, capValueAsRate: asRate(capValue) }),
  };
}
