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
import { drawsOf, paymentsOf } from '../../loan/cash-flows.ts';
import { canBeCancelled, lastPaymentDate, liveLoan, recoveryOf, scheduledFace } from '../../loan/live-loan.ts';
import { instrument, type Priced } from '../instrument.ts';
import { innerLoanSchema, migrationNotice, ratingSchema, withinLoan } from '../terms.ts';

export const forwardShape = {
  loan: innerLoanSchema,
  lenderRating: ratingSchema.optional(),
  spreadCorrelation: z.number().min(-1).max(1).optional(),
};

export type ForwardTerms = z.output<z.ZodObject<typeof forwardShape>>;

/** The borrower's side of a loan that starts later: the principal, less the value of the payments. */
export interface Drawdown extends Pick<Priced, 'notices' | 'defaults'> {
  readonly contract: European;
  readonly parties: Parties;
}

export function drawdownOf(market: ResolvedMarket, terms: ForwardTerms): Drawdown {
  const { today } = market;
  if (terms.loan.index !== undefined) {
    throw new InputError(
      'A loan forward or rate lock cannot take a loan with an index: it fixes a rate.',
      'loan.index',
    );
  }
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
    scaled(flowsAfter(payments, recoveryOf(live), start), sign * scheduledFace(live));
  const notices = [...loan.notices, ...migrationNotice(market, credit)];
  if (canBeCancelled(live)) {
    notices.push('The loan is taken as held to maturity: the option to prepay it after its start is left out.');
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

export const loanForward = instrument(forwardShape, (terms, run) => {
  const drawdown = drawdownOf(run.market, terms);
  return { ...forwardValue(run, drawdown), notices: drawdown.notices, defaults: drawdown.defaults };
});

export const loanOption = instrument(forwardShape, (terms, run) => {
  const drawdown = drawdownOf(run.market, terms);
  const { contract, parties, notices, defaults } = drawdown;
  const { total } = priceEuropeans(run, [contract], parties);
  return { ...total, forwardValue: forwardValue(run, drawdown).value, notices, defaults };
});
