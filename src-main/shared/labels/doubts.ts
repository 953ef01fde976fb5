import type { Totals } from '../../../src-engine/pricing/results.ts';
import type { Writing } from '../book/caveats.ts';

/** In points of price for each year of expected life: 500 bp a year. No bank's book earns so much above its own rates. */
const MOST_PREMIUM = 5;

/** The loans that a doubt is about: those that would be prepaid at once, or the whole book. */
export interface Doubt {
  readonly about: 'atOnce' | 'book';
  readonly text: string;
}

/** Why a lender would not believe a book's figures, if there is such a reason. */
export function doubtAbout(totals: Totals, write: Writing): Doubt | undefined {
  const { prepayingAtOnce, price, expectedLife } = totals;
  const remedies = 'If that is not so, fit the market to your rate sheet, or anchor the loans to their prices.';
  if (prepayingAtOnce) {
    const which = `${write.loans(prepayingAtOnce.loans)} with ${write.money(prepayingAtOnce.balance)} outstanding`;
    const cause = 'the borrowers are taken to be alert, and able to refinance below their rates';
    return {
      about: 'atOnce',
      text: `${which} would be prepaid at once: ${cause}. ${remedies} Typical borrowers are slower.`,
    };
  }
  if (totals.loans === 0 || price - 100 <= MOST_PREMIUM * Math.max(expectedLife, 1)) return undefined;
  const cause = 'the borrowers are taken to be able to refinance far below their rates';
  return { about: 'book', text: `The price is far above par: ${cause}. ${remedies}` };
}
