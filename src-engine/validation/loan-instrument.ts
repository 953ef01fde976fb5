import { z } from 'zod';
import { FIGURES } from '../../src-main/shared/labels/figures.ts';
import { field } from '../pricing/instruments/fields.ts';
import { defineInstrument, runOf } from '../pricing/instruments/instrument.ts';
import { EXAMPLE_LOAN, loanField, withinLoan } from '../pricing/instruments/loan-field.ts';
import { faceOf } from '../pricing/loan/live-loan.ts';
import { Simulation } from '../pricing/loan/simulation.ts';
import { appraise, prepareLoan } from '../pricing/loan/valuation.ts';
import { loanBounds } from './duality/loan-bound.ts';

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
