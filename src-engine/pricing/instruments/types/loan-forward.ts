import { z } from 'zod';
import { formatDate, yearsBetween } from '../../../dates/calendar.ts';
import { InputError } from '../../../errors.ts';
import { resolveLoan } from '../../../loans/resolve.ts';
import { isStochastic, spreadCorrelation } from '../../../market/credit.ts';
import { creditOf, type ResolvedMarket } from '../../../market/resolve.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { type Estimate, exact } from '../../../monte-carlo/estimate.ts';
import { flowsAfter, type RiskyBond } from '../../../monte-carlo/payoffs/callable-bond.ts';
import { type Flow, periodsTo, scaled, valueToday } from '../../../monte-carlo/payoffs/claim.ts';
import { type European, type Parties, priceEuropeans } from '../../../monte-carlo/payoffs/european.ts';
import type { Run } from '../../../monte-carlo/run.ts';
import { drawsOf, paymentsOf, unitOf } from '../../loan/cash-flows.ts';
import { canBeCancelled, lastPaymentDate, liveLoan, recoveryOf } from '../../loan/live-loan.ts';
import { field, optionalRatingField } from '../fields.ts';
import { defineInstrument, type Priced, runOf } from '../instrument.ts';
import { EXAMPLE_LOAN, loanField, withinLoan } from '../loan-field.ts';
import { migrationNotice } from '../notices.ts';

export const correlationField = field(z.number().min(-1).max(1).optional(), {
  label: 'Spread correlation',
  kind: 'number',
  help: 'Between the two parties’ spreads, from −1 to 1, if not the market’s.',
});

const schema = z.strictObject({
  loan: loanField({ ...EXAMPLE_LOAN, start: '2Y', maturity: '7Y', prepayment: 'none' }),
  lenderRating: optionalRatingField('Lender’s rating', 'With it, the lender too must survive to the start.'),
  spreadCorrelation: correlationField,
});

export type ForwardTerms = z.output<typeof schema>;

/** The borrower's side of a loan that starts later: the principal, less the value of the payments. */
export interface Drawdown extends Pick<Priced, 'notices' | 'defaults'> {
  readonly contract: European;
  readonly parties: Parties;
}

export function drawdownOf(market: ResolvedMarket, terms: ForwardTerms): Drawdown {
  const { today } = market;
  const live = withinLoan(() => liveLoan(market, resolveLoan(terms.loan)));
  const { loan, credit } = live;
  const { start, defaults } = loan.terms;
  if (start < today) {
    throw new InputError(`The loan started before the valuation date, ${formatDate(today)}.`, 'loan.start');
  }
  periodsTo(modelOf(market).tenor, lastPaymentDate(live), 'loan.maturity');
  const lender = terms.lenderRating === undefined ? undefined : creditOf(market, terms.lenderRating, 'lenderRating');
  if (lender === undefined && terms.spreadCorrelation !== undefined) {
    throw new InputError('spreadCorrelation needs a lenderRating.', 'spreadCorrelation');
  }
  const flowsOf = ({ payments }: RiskyBond, sign: number): Flow[] =>
    scaled(flowsAfter(payments, recoveryOf(live), start), sign * unitOf(live));
  const notices = [...loan.notices, ...migrationNotice(market, credit)];
  if (canBeCancelled(live)) {
    notices.push('The loan is taken as held to maturity: the right to cancel it after its start is left out.');
  }
  return {
    contract: { expiry: start, flows: [...flowsOf(drawsOf(live, start), 1), ...flowsOf(paymentsOf(live), -1)] },
    parties: {
      borrower: credit,
      lender,
      correlation: lender && (terms.spreadCorrelation ?? spreadCorrelation(credit, lender)),
    },
    notices,
    defaults: Object.fromEntries(
      Object.entries(defaults).filter(([name]) => ['frequency', 'amortization', 'dayCount'].includes(name)),
    ),
  };
}

/** In closed form, unless the two parties' spreads move together. */
export function forwardValue(run: Run, { contract, parties }: Drawdown): Estimate {
  const { borrower, lender, correlation } = parties;
  if (correlation && [borrower, lender].every((credit) => credit && isStochastic(credit))) {
    return priceEuropeans(run, [{ ...contract, obliged: true }], parties).total;
  }
  const lenderSurvival = lender?.survival(yearsBetween(run.market.today, contract.expiry)) ?? 1;
  return exact(valueToday(run.market, contract.flows, borrower) * lenderSurvival);
}

export const loanForward = defineInstrument(
  {
    type: 'loanForward',
    label: 'Loan forward',
    help: 'A loan that is agreed today and starts later, as the borrower values it: the principal less the payments.',
    schema,
  },
  (terms, pricing) => {
    const run = runOf(pricing);
    const drawdown = drawdownOf(run.market, terms);
    return { ...forwardValue(run, drawdown), notices: drawdown.notices, defaults: drawdown.defaults };
  },
);

export const loanOption = defineInstrument(
  {
    type: 'loanOption',
    label: 'Loan option',
    help: 'A rate lock: the borrower’s right, but not the duty, to take the loan on its start date.',
    schema,
    figures: {
      forwardValue: { label: 'As a forward', unit: 'money', help: 'The value if the borrower had to take the loan.' },
    },
  },
  (terms, pricing) => {
    const run = runOf(pricing);
    const drawdown = drawdownOf(run.market, terms);
    const { contract, parties, notices, defaults } = drawdown;
    const { total } = priceEuropeans(run, [contract], parties);
    return { ...total, forwardValue: forwardValue(run, drawdown).value, notices, defaults };
  },
);
