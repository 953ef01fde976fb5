import { z } from 'zod';
import { loanBounds } from '../../duality/loan-bound.ts';
import { faceOf } from '../../pricing/live-loan.ts';
import { Simulation } from '../../pricing/simulation.ts';
import { appraise, prepareLoan } from '../../pricing/valuation.ts';
import { FIGURES } from '../../words/figures.ts';
import { field } from '../fields.ts';
import { defineInstrument, runOf } from '../instrument.ts';
import { EXAMPLE_LOAN, loanField, withinLoan } from '../loan-field.ts';

const { valueWithoutOption, optionValue, price, borrowerOptionValue, balance, undrawn, accruedInterest } = FIGURES;

export const loan = defineInstrument(
  {
    type: 'loan',
    label: 'Cancellable loan',
    help: 'A loan as a portfolio values it, with its own list of payments if it has one, and the upper bound by duality.',
    schema: z.strictObject({
      loan: loanField({
        ...EXAMPLE_LOAN,
        start: '0D',
        maturity: '10Y',
        prepayment: 'open',
        behaviour: 'optimal',
        barrier: undefined,
        cpr: undefined,
        anyDay: undefined,
        payments: undefined,
      }),
      upperBound: field(z.boolean().optional(), {
        label: 'Find the upper bound',
        kind: 'flag',
        help: 'Shows how much the regression leaves behind. It takes some seconds.',
      }),
    }),
    figures: {
      valueWithoutOption,
      optionValue,
      price,
      borrowerOptionValue,
      lowerBound: {
        label: 'Lower bound',
        unit: 'money',
        help: 'The worth to the borrower under the rule that the bound is built on, which is fitted apart from the valuation’s.',
      },
      upperBound: {
        label: 'Upper bound',
        unit: 'money',
        help: 'The most that the right to cancel can be worth to the borrower, under any rule.',
      },
      upperBoundError: { label: 'Error of the bound', unit: 'money', help: 'The standard error of the upper bound.' },
      dualityGapBp: {
        label: 'Duality gap, bp',
        unit: 'number',
        help: 'The upper bound less the worth to the borrower, in basis points of the balance.',
      },
      balance,
      undrawn,
      accruedInterest,
    },
  },
  (terms, pricing) => {
    const run = runOf(pricing);
    const simulation = new Simulation(run.market, run.settings);
    const live = withinLoan(() => prepareLoan(simulation, terms.loan));
    const bounds = terms.upperBound ? loanBounds(run, live) : undefined;
    const { valuation } = appraise(simulation, live, 1);
    if (bounds === undefined) return valuation;
    const { lower, upper } = bounds;
    const dualityGapBp = ((upper.value - valuation.borrowerOptionValue) / faceOf(live)) * 1e4;
    return {
      ...valuation,
      lowerBound: lower.value,
      upperBound: upper.value,
      upperBoundError: upper.standardError,
      dualityGapBp,
    };
  },
);
