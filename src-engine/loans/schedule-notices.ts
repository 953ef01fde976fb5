import { repayingPeriods, statedInstalment, wasRecast } from './coupons/instalment.ts';
import type { Period } from './periods.ts';
import type { Terms } from './terms.ts';

/** A last payment up to this many instalments is only the rounding and day counts catching up. */
export const BALLOON_FROM = 2;

const RECAST =
  'The stated instalment does not cover the interest on the amount lent, so it is taken to apply to the current ' +
  'balance only. Earlier payments are worked out.';

/** Of an annuity that ends in a balloon, although its terms say that it repays in full. */
function unstatedBalloon(terms: Terms, periods: readonly Period[]): string | undefined {
  const [usual, last] = [periods.at(-2), periods.at(-1)];
  if (usual === undefined || last === undefined || terms.amortization !== 'annuity') return undefined;
  const instalment = statedInstalment(terms);
  const times = (last.interest + last.principal) / (instalment ?? usual.interest + usual.principal);
  if (!(times > BALLOON_FROM) || terms.loan.payments !== undefined) return undefined;
  const { all, inTerm } = repayingPeriods(terms);
  if (all > inTerm || inTerm < 2) return undefined;
  const size = times < BALLOON_FROM + 1 ? 'more than twice' : `about ${Math.round(times)} times`;
  if (instalment !== undefined) return `The last payment is ${size} the stated instalment, which leaves a balloon.`;
  const cause = terms.dayCount.startsWith('ACT') ? `the extra days that ${terms.dayCount} counts` : 'rounding to cents';
  return (
    `The last payment is ${size} the instalment, although the loan states no balloon: the instalment does not allow ` +
    `for ${cause}. If the contract states its instalment, give that.`
  );
}

/** The notices of the terms, and those that only the payments show. */
export function scheduleNotices(terms: Terms, periods: readonly Period[]): readonly string[] {
  const found = [wasRecast(terms) ? RECAST : undefined, unstatedBalloon(terms, periods)];
  return [...terms.notices, ...found.filter((notice) => notice !== undefined)];
}
