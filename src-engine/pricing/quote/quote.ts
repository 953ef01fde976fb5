import { InputError } from '../../errors.ts';
import type { BookBehaviour } from '../../loans/behaviour/book.ts';
import { hasLevelPayments } from '../../loans/coupons/instalment.ts';
import { rateCanChange } from '../../loans/coupons/rate-terms.ts';
import type { Loan } from '../../loans/loan.ts';
import { hasOddFirstPeriod } from '../../loans/payment-dates.ts';
import { resolveLoan } from '../../loans/resolve.ts';
import { BALLOON_FROM } from '../../loans/schedule-notices.ts';
import { paymentsToCome, standingOn } from '../../loans/standing.ts';
import { lacksRate } from '../../loans/terms.ts';
import { indicesIn } from '../../market/index-forwards.ts';
import { otherBehaviourNotice } from '../../market/rate-sheet.ts';
import { type BookWork, valuePart } from '../book.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import { priceLoan } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import { appraise, prepareLoan } from '../loan/valuation.ts';
import type { LoanQuote, LoanValuation, Quote } from '../results.ts';
import type { BookPart } from '../totals.ts';
import { buildUp } from './build-up.ts';
import { fairRates, feeOf, surplusOf } from './fair-rate.ts';
import { limitValues } from './limits.ts';
import { returnsOf } from './returns.ts';

function instalmentOf({ market }: Simulation, loan: Loan): Pick<Quote, 'instalment' | 'balloon'> {
  const standing = standingOn(resolveLoan(loan, undefined, indicesIn(market)), market.today);
  const { terms } = standing.loan;
  const lines = paymentsToCome(standing);
  const skipsFirst =
    hasLevelPayments(terms) && standing.position.next === 0 && lines.length > 2 && hasOddFirstPeriod(terms);
  const [last, regular] = [lines.at(-1)!, lines.slice(skipsFirst ? 1 : 0, -1)];
  const usual = regular.find(({ principal }) => principal !== 0) ?? regular[0] ?? last;
  const latest = rateCanChange(terms) ? (regular.at(-1) ?? usual) : usual;
  const isBalloon = regular.length > 0 && last.payment > BALLOON_FROM * latest.payment;
  const lastPart = regular.at(-1)?.principal ?? 0;
  const ownPart = terms.amortization === 'annuity' && lastPart !== 0 ? latest.payment - last.interest : lastPart;
  return { instalment: usual.payment, balloon: isBalloon ? last.principal - ownPart : 0 };
}

/** A loan that is to be quoted need not have a rate: it is then given its fair one. */
function prepareToQuote(simulation: Simulation, loan: Loan, usual?: BookBehaviour): LiveLoan {
  if (!lacksRate(loan) || loan.rateSteps?.length) return prepareLoan(simulation, loan, usual);
  const at = (rate: number): LiveLoan => prepareLoan(simulation, { ...loan, rate }, usual);
  const trial = at(0);
  const { fairRate, fairRateNote = '' } = fairRates(simulation, trial, priceLoan(simulation, trial));
  if (fairRate === null) throw new InputError(fairRateNote, 'rate');
  const live = at(fairRate);
  const notices = [...live.loan.notices, 'It has no rate, so it is valued at its fair rate.'];
  return { ...live, loan: { ...live.loan, notices } };
}

function quoteNotices({ market }: Simulation, live: LiveLoan, { notices }: LoanValuation): string[] {
  return [...notices, ...otherBehaviourNotice(market.market.rateSheet, live)];
}

/** Values rows, and solves their fair rates and returns. */
export function quotePart(simulation: Simulation, work: BookWork): BookPart<LoanQuote> {
  return valuePart(simulation, { ...work, prepare: prepareToQuote }, ({ live, price, valuation }) => {
    const rates = fairRates(simulation, live, price);
    const returns = returnsOf(simulation, live, rates);
    return {
      ...valuation,
      notices: quoteNotices(simulation, live, valuation).concat(returns.returnNote ?? []),
      ...rates,
      ...limitValues(simulation, live, price),
      ...returns,
    };
  });
}

/** The first answers for one loan. Throws an `InputError` if it cannot be valued. */
export function quoteLoan(simulation: Simulation, loan: Loan, usual?: BookBehaviour): Quote {
  const live = prepareLoan(simulation, loan, usual);
  const { price, valuation } = appraise(simulation, live, 1);
  const { floating } = live.loan.terms;
  const [rates, upfrontFee] = [fairRates(simulation, live, price), feeOf(live)];
  return {
    ...valuation,
    notices: quoteNotices(simulation, live, valuation),
    ...rates,
    ...limitValues(simulation, live, price),
    ...returnsOf(simulation, live, rates, rates.pricedBy),
    ...instalmentOf(simulation, loan),
    buildUp: buildUp(simulation, live, rates),
    rateGap: rates.fairRate === null ? null : live.loan.terms.rate - rates.fairRate,
    ...(floating && { spreadGap: rates.fairSpread == null ? null : floating.spread - rates.fairSpread }),
    upfrontFee,
    surplus: surplusOf(live, valuation.value) + upfrontFee,
  };
}
