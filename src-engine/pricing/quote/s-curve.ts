// How fast a seasoned loan prepays in its next year, by how far its rate stands above the going rate.
import { InputError } from '../../errors.ts';
import { type Behaviour, fullBehaviour } from '../../loans/behaviour/presets.ts';
import type { TypicalLoan } from '../../market/fits.ts';
import type { Market } from '../../market/market.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import { firstYearCpr } from '../loan/prepayment-speed.ts';
import { priceLoan } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import { prepareLoan } from '../loan/valuation.ts';
import { parRate, type ParSearch } from './fair-rate.ts';

const PLOTTED_BP = [-200, -150, -100, -50, -25, 0, 25, 50, 75, 100, 150, 200, 250, 300];

export interface SCurve {
  readonly loan: TypicalLoan;
  /** Incentives are from this: the fair rate of a new loan to such a borrower. */
  readonly goingRate: number;
  readonly points: readonly { readonly incentive: number; readonly cpr: number }[];
}

/** Fills in what is not said of the typical loan. */
export function typicalLoanIn({ credit }: Market, stated: Partial<TypicalLoan>): TypicalLoan {
  const {
    rating = 'BBB' in credit ? 'BBB' : (Object.keys(credit)[0] ?? 'BBB'),
    termMonths = 120,
    amortization = 'annuity',
  } = stated;
  return { rating, termMonths, amortization };
}

/** It is seasoned, and so past any ramp. */
export function typicalLoanAt(
  simulation: Simulation,
  typical: TypicalLoan,
  rate: number,
  behaviour: Partial<Behaviour> = {},
): LiveLoan {
  const start = simulation.market.market.valuationDate;
  return prepareLoan(simulation, {
    id: 'typical',
    principal: 1e6,
    start,
    rate,
    ...typical,
    ...fullBehaviour(behaviour),
    rampMonths: 0,
  });
}

export function typicalParRate(simulation: Simulation, live: LiveLoan, search?: ParSearch): number {
  const rate = parRate(simulation, live, search);
  if (rate === undefined) throw new InputError('No rate makes the typical loan worth par.', 'rating');
  return rate;
}

export function sCurveOf(
  simulation: Simulation,
  loan: TypicalLoan,
  behaviour: Behaviour,
  incentives: readonly number[] = PLOTTED_BP.map((bp) => bp / 1e4),
): SCurve {
  const at = (rate: number): LiveLoan => typicalLoanAt(simulation, loan, rate, behaviour);
  const live = at(0);
  const goingRate = typicalParRate(simulation, live, { withOptionFrom: typicalParRate(simulation, live) });
  const points = incentives.map((incentive) => ({
    incentive,
    cpr: firstYearCpr(priceLoan(simulation, at(goingRate + incentive))),
  }));
  return { loan, goingRate, points };
}
