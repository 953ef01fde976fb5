import { repayingPeriods, statedInstalment, wasRecast } from './coupons/instalment.ts';
import { hasReset } from './coupons/rates.ts';
import type { Period } from './periods.ts';
import type { Contract } from './resolve.ts';
import type { Terms } from './terms.ts';

/** A last payment up to this many instalments is only the rounding and day counts catching up. */
export const BALLOON_FROM = 2;

const RECAST =
  'The stated instalment does not cover the interest on the loan amount, so it is taken to apply to the current ' +
  'balance only. Earlier payments are worked out.';

/** Of an annuity that ends in a balloon, although its terms say that it repays in full. */
function unstatedBalloon(terms: Terms, periods: readonly Period[]): string | undefined {
  const usual = periods.at(-2);
  const last = periods.at(-1);
  if (usual === undefined || last === undefined || terms.amortization !== 'annuity') return undefined;
  if (terms.loan.initialRepayment !== undefined) return undefined;
  const instalment = last.rate === terms.rate ? statedInstalment(terms) : undefined;
  const times = (last.interest + last.principal) / (instalment ?? usual.interest + usual.principal);
  if (!(times > BALLOON_FROM) || terms.loan.payments !== undefined) return undefined;
  const { all, inTerm } = repayingPeriods(terms);
  if (all > inTerm || inTerm < 2) return undefined;
  const size = times < BALLOON_FROM + 1 ? 'more than twice' : `about ${Math.round(times)} times`;
  if (instalment !== undefined) return `The last payment is ${size} the stated instalment, which leaves a balloon.`;
  const cause = terms.dayCount.startsWith('ACT') ? `the extra days that ${terms.dayCount} counts` : 'rounding to cents';
  const remedy = terms.dayCount.startsWith('ACT') ? ' The instalment rule “level” allows for them.' : '';
  return (
    `The last payment is ${size} the instalment, although the loan states no balloon: the instalment does not allow ` +
    `for ${cause}. If the contract states its instalment, give that.${remedy}`
  );
}

const RATE_HELD = 'There is no market to project the index, so the schedule holds today’s rate throughout.';
const RATE_TAKEN =
  'The loan states no rate, so it is taken as today’s index plus the spread, within any floor and cap.';
const PAST_RATES_UNKNOWN =
  'The rate has reset before, and the loan states no balance. Its past rates are unknown, so today’s stands for them.';

function indexNotices({ terms, accruals, projection }: Contract): (string | false)[] {
  if (projection === undefined) return [terms.floating !== undefined && RATE_HELD];
  const { rate, balance } = terms.loan;
  const isUnknown = balance === undefined && hasReset(terms, accruals, projection.today);
  return [...projection.notices, rate === undefined && RATE_TAKEN, isUnknown && PAST_RATES_UNKNOWN];
}

/** The notices of the terms, and those that only the payments and the market show. */
export function scheduleNotices(contract: Contract, periods: readonly Period[]): readonly string[] {
  const { terms } = contract;
  const found = [wasRecast(terms) && RECAST, unstatedBalloon(terms, periods), ...indexNotices(contract)];
  return [...terms.notices, ...found.filter((notice) => typeof notice === 'string')];
}
