import { z } from 'zod';
import { instrument } from '../pricing/instruments/instrument.ts';
import { innerLoanSchema, withinLoan } from '../pricing/instruments/terms.ts';
import { faceOf } from '../pricing/loan/live-loan.ts';
import { Simulation } from '../pricing/loan/simulation.ts';
import { appraise, prepareLoan } from '../pricing/loan/valuation.ts';
import { loanBounds } from './duality/loan-bound.ts';

/** A loan as a portfolio values it, with the duality bound if that is asked for. */
export const cancellableLoan = instrument(
  { loan: innerLoanSchema, upperBound: z.boolean().optional() },
  (terms, run) => {
    const simulation = new Simulation(run.market, run.settings);
    const live = withinLoan(() => prepareLoan(simulation, terms.loan));
    const bounds = terms.upperBound ? loanBounds(run, live) : undefined;
    const { valuation } = appraise(simulation, live, 1);
    if (bounds === undefined) return valuation;
    const { lower, upper } = bounds;
    const dualityGapBp = ((upper.value - valuation.borrowerOptionValue) / faceOf(live)) * 1e4;
    const figures = { lowerBound: lower.value, upperBound: upper.value, upperBoundError: upper.standardError };
    return { ...valuation, ...figures, dualityGapBp };
  },
);
