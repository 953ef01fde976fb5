import { groupBy } from '../../../../src-engine/group-by.ts';
import { behaviourOf, statedBehaviour } from '../../../../src-engine/loans/behaviour/book.ts';
import { DEFAULT_BEHAVIOUR } from '../../../../src-engine/loans/behaviour/presets.ts';
import { counted, type Formatter } from '../../../shared/format.ts';
import { behaviourInWords } from '../../../shared/labels/behaviour.ts';
import type { Fact } from '../../report.ts';
import { type BookReportInput, valuedEntries } from './input.ts';

/** Each loan may state figures of its own, so the rarer ones are only counted. */
const MOST_OWN_BEHAVIOURS = 5;

/** The behaviours that the valued loans have. One that no loan follows is left out. */
export function behaviourFacts(input: BookReportInput, format: Formatter): Fact[] {
  const loans = valuedEntries(input).map(({ loan }) => loan);
  const book = input.behaviour ?? DEFAULT_BEHAVIOUR;
  const byProduct = new Map(input.behaviour?.byProduct);
  const number = ({ length }: readonly unknown[]): string => counted(format, length, 'loan');

  const following = groupBy(
    loans.filter((loan) => statedBehaviour(loan) === undefined),
    ({ product = '' }) => (byProduct.has(product) ? product : ''),
  );
  const ofBook = [...following]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([product, some]): Fact => [
      product === '' ? 'Usual behaviour' : `Behaviour of ${product}`,
      `${behaviourInWords(byProduct.get(product) ?? book, format)}. An assumption, for ${number(some)} with none stated.`,
    ]);

  const stated = loans.flatMap((loan) => (statedBehaviour(loan) === undefined ? [] : behaviourOf(loan, book)));
  const own = [...groupBy(stated, (one) => JSON.stringify(one)).values()].sort((a, b) => b.length - a.length);
  const ofLoans = own
    .slice(0, MOST_OWN_BEHAVIOURS)
    .map((some): Fact => [`Behaviour of ${number(some)}`, `${behaviourInWords(some[0] ?? book, format)}.`]);
  const others = own.slice(MOST_OWN_BEHAVIOURS).flat();
  const rest: Fact = [`Behaviour of ${number(others)}`, 'Others, which the workbook and the CSV list by loan.'];
  return [...ofBook, ...ofLoans, ...(others.length > 0 ? [rest] : [])];
}
