import { type Day, formatDate } from '../../dates/calendar.ts';
import { InputError } from '../../errors.ts';
import type { WorkingLine } from '../clauses/kind.ts';
import { firstAllowedDate, isStillDrawing, type Redemption, redemptionOn } from '../clauses/redemption.ts';
import { moneyLine } from '../clauses/working.ts';
import { roundMoney } from '../money.ts';
import type { ResolvedLoan } from '../resolve.ts';
import { standingOn } from '../standing.ts';
import type { PayoffBasis, Worked } from './basis.ts';
import { compensationOf } from './compensation.ts';
import { makeWholeCost } from './make-whole.ts';

/** What it takes to repay a loan, or a part of it, on one date, in whole cents. A payment on that date counts as paid. */
export interface Payoff {
  readonly date: string;
  readonly balance: number;
  /** The part of the balance that is repaid. */
  readonly repaid: number;
  /** On that part. */
  readonly accruedInterest: number;
  /** Null, like `total`, while the loan cannot be cancelled. */
  readonly penalty: number | null;
  readonly total: number | null;
  /** The rule that decides it, in a sentence. */
  readonly rule: string;
  /** The figures from which the penalty follows, in order. */
  readonly working: readonly WorkingLine[];
  /** Under a make-whole clause, the two amounts, of which the larger is the penalty. */
  readonly makeWhole?: { readonly lostYield: number; readonly floor: number };
  /** Whether the clause forbids repaying in full, so that only compensation could end the loan. */
  readonly isLockedOut: boolean;
  /** Set if the contract does not allow this very date: the next that it does, or null if there is none. */
  readonly nextAllowed?: string | null;
}

/** A penalty for the whole scheduled balance. */
type Charge = Worked & Pick<Payoff, 'rule' | 'makeWhole'>;

const FREE: Charge = {
  amount: 0,
  working: [],
  rule: 'The amount is within the yearly allowance: there is no penalty.',
};
const STILL_DRAWING = 'The loan cannot be prepaid until after its last draw.';
const COMPENSATION = 'Early-repayment compensation applies: the interest that the lender loses, less what it saves.';

function clauseCharge(redemption: Redemption, basis: PayoffBasis): Charge | undefined {
  const { penalty, segment, period } = redemption;
  if (penalty === undefined) return undefined;
  const { amount, rule, makeWhole } = penalty;
  const working = (period.listed?.redemption === undefined ? segment.kind.working?.(redemption, segment) : []) ?? [];
  if (makeWhole === undefined) return { amount, rule, working };
  const cost = makeWholeCost(redemption, makeWhole, basis);
  return {
    ...(cost.amount > amount ? { amount: cost.amount, rule: makeWhole.rule } : { amount, rule }),
    working: [...working, ...cost.working],
    makeWhole: { lostYield: cost.amount, floor: amount },
  };
}

/** How much is repaid, and how much of that the allowance covers. */
function partsOf(redemption: Redemption, balance: number, basis: PayoffBasis): { repaid: number; free: number } {
  const [{ loan, date }, { amount = balance, allowanceUsed = 0 }] = [redemption, basis];
  if (basis.amount !== undefined && !(amount > 0 && amount <= balance)) {
    throw new InputError(`The amount must be above 0, and at most the balance of ${balance.toFixed(2)}.`, 'amount');
  }
  if (!(allowanceUsed >= 0)) throw new InputError('The allowance used cannot be negative.', 'allowanceUsed');
  const allowance = isStillDrawing(loan, date) ? 0 : loan.terms.freeShare * loan.terms.loan.principal;
  return { repaid: roundMoney(amount), free: roundMoney(Math.min(Math.max(allowance - allowanceUsed, 0), amount)) };
}

/** Throws an `InputError` for a date outside the loan's life, or if a make-whole clause has nothing to discount with. */
export function payoffQuote(contract: ResolvedLoan, date: Day, basis: PayoffBasis = {}): Payoff {
  const { start, loan: stated } = contract.terms;
  const actual = stated.balance === undefined ? undefined : standingOn(contract, basis.today ?? date);
  const [loan, scale] = [actual?.loan ?? contract, actual?.position.scale ?? 1];
  const last = loan.periods.at(-1)!.end;
  if (date < start || date >= last) {
    const life = `from ${formatDate(start)} to its last payment on ${formatDate(last)}`;
    throw new InputError(`The loan runs ${life}: choose a date in between.`, 'date');
  }
  const k = loan.periods.findIndex(({ end }) => end >= date);
  const redemption = redemptionOn(loan, k, date);
  const { period, penalty, segment } = redemption;
  const balance = roundMoney(scale * redemption.balance);
  const { repaid, free } = partsOf(redemption, balance, basis);
  /** What the scheduled balance's amounts are multiplied by, for a part of the actual one. */
  const shareOf = (part: number): number => (part === balance ? scale : (scale * part) / balance);
  const accruedInterest = roundMoney(shareOf(repaid) * redemption.accruedInterest);

  const isDrawing = isStillDrawing(loan, date);
  const isLockedOut = penalty === undefined && !isDrawing;
  const isFree = free > 0 && free === repaid;
  const compensation = isLockedOut && !isFree ? basis.compensation : undefined;
  const isAllowed = compensation !== undefined || isFree || (penalty && (date === period.end || stated.anyDay));
  const later = firstAllowedDate(loan, date);
  const nextAllowed = later === undefined ? null : formatDate(later);
  const standing = {
    date: formatDate(date),
    balance,
    repaid,
    accruedInterest,
    isLockedOut,
    ...(!isAllowed && { nextAllowed }),
  };

  const charged = roundMoney(repaid - free);
  const allowance = free > 0 ? [moneyLine('Free of penalty', free), moneyLine('Above the allowance', charged)] : [];
  const compensated = compensation && {
    ...compensationOf(redemption, compensation, shareOf(charged)),
    rule: COMPENSATION,
  };
  const charge: Charge | undefined = isFree ? FREE : (compensated ?? clauseCharge(redemption, basis));
  if (charge === undefined) {
    const rule = isDrawing ? STILL_DRAWING : String(segment.kind.penalty);
    return { ...standing, penalty: null, total: null, rule, working: allowance };
  }
  const inCents = (amount: number): number => roundMoney(shareOf(charged) * amount);
  const { makeWhole, rule } = charge;
  const working = charge.working.map((line) =>
    line.unit === 'money' ? { ...line, value: inCents(line.value) } : line,
  );
  return {
    ...standing,
    penalty: inCents(charge.amount),
    total: roundMoney(repaid + accruedInterest + inCents(charge.amount)),
    rule,
    working: [...allowance, ...working],
    ...(makeWhole && { makeWhole: { lostYield: inCents(makeWhole.lostYield), floor: inCents(makeWhole.floor) } }),
  };
}
