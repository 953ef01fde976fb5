// A loan's own list of payments, as it is pasted from a spreadsheet or a contract.
import { InputError, quoted } from '../../src-engine/errors.ts';
import { MOST_MONTHS } from '../../src-engine/loans/field-types.ts';
import type { ListedPayment } from '../../src-engine/loans/loan.ts';
import { roundMoney } from '../../src-engine/loans/money.ts';
import { cellText } from '../shared/parse/cell.ts';
import { type ListFormat, readAmounts, readDates } from '../shared/parse/dated-lists.ts';
import { isDate } from '../shared/parse/dates.ts';
import { vocabulary } from '../shared/parse/words.ts';
import { readTable } from './table/read-table.ts';
import type { Row } from './table/table.ts';

type Part = keyof ListedPayment | 'payment';

const readPart = vocabulary<Part>([
  ['date', '(?:payment|due|pay)?date|datum|fae?lligkeit|echeance'],
  ['interest', 'interests?(?:paid|due|amount|payment)?|zins(?:en|anteil)?|interets?'],
  ['principal', 'principal(?:paid|due|amount|payment|repaid)?|repayment|tilgung(?:santeil)?|capital|amortissement'],
  ['payment', '(?:total)?(?:payment|install?ment)(?:amount)?|total|mensualite'],
  ['redemption', 'redemption|payoff'],
  ['barrier', '(?:refinancing)?threshold|barrier'],
]);

const WITHOUT_HEADER: readonly Part[] = ['date', 'interest', 'principal'];

/** The index of each part's column, and the rows of payments. */
function layOut(rows: readonly Row[]): { parts: readonly (Part | undefined)[]; body: readonly Row[] } {
  const header = rows.findIndex(({ cells }) => cells.some((cell) => readPart(cellText(cell)) === 'date'));
  const below = rows.slice(header + 1);
  const isTotal = (row: Row | undefined): boolean =>
    /^(?:totals?|sum|summe|gesamt)$/i.test(row?.cells.map(cellText).find(Boolean) ?? '');
  const body = isTotal(below.at(-1)) ? below.slice(0, -1) : below;
  const parts = rows[header]?.cells.map((cell) => readPart(cellText(cell)));
  if (
    parts === undefined &&
    body.some(({ cells }) => cells.findLastIndex((cell) => cell !== '') !== WITHOUT_HEADER.length - 1)
  ) {
    throw new InputError(
      'Each row needs a date, the interest and the principal. For other columns, paste their header too.',
    );
  }
  if (body.length === 0 || body.length > MOST_MONTHS) throw new InputError(`Paste from 1 to ${MOST_MONTHS} payments.`);
  return { parts: parts ?? WITHOUT_HEADER, body };
}

/** Any two of interest, principal and payment will do. Throws an `InputError` that names the row at fault. */
export async function readPayments(text: string, { dateOrder, decimalMark }: ListFormat): Promise<ListedPayment[]> {
  const { parts, body } = layOut((await readTable(text)).sheets[0]?.rows ?? []);
  const textsOf = (part: Part): string[] => body.map(({ cells }) => cellText(cells[parts.indexOf(part)]));
  const fault = (part: Part, reads: (cell: string) => boolean, what: string): InputError => {
    const at = textsOf(part).findIndex((cell) => !reads(cell));
    const cause =
      at < 0
        ? `The ${part === 'barrier' ? 'refinancing threshold' : part} column is not written in one way`
        : `Row ${String(body[at]?.row)}: ${quoted(textsOf(part)[at])} is not ${what}`;
    return new InputError(`${cause}.`);
  };
  const amountsOf = (part: Part): (number | undefined)[] => {
    const texts = textsOf(part).map((cell) => (cell === '-' ? '0' : cell));
    const amounts = readAmounts(
      texts.map((cell) => cell || '0'),
      decimalMark,
    );
    if (amounts === undefined)
      throw fault(part, (cell) => /^-?$/.test(cell) || readAmounts([cell]) !== undefined, 'an amount');
    return amounts.map((amount, at) => (texts[at] === '' ? undefined : amount));
  };
  if ((['interest', 'principal', 'payment'] as const).filter((part) => parts.includes(part)).length < 2) {
    throw new InputError('The header must name two of Interest, Principal and Payment.');
  }
  const dates = readDates(textsOf('date'), dateOrder);
  if (dates === undefined) throw fault('date', isDate, 'a date');
  const [interests, principals, payments] = [amountsOf('interest'), amountsOf('principal'), amountsOf('payment')];
  const [redemptions, barriers] = [amountsOf('redemption'), amountsOf('barrier')];
  return dates.map((date, at) => {
    const [paid, redemption, barrier] = [payments[at], redemptions[at], barriers[at]];
    const rest = (part: number | undefined): number => (paid === undefined ? 0 : roundMoney(paid - (part ?? 0)));
    const interest =
      interests[at] ?? (principals[at] === undefined && parts.includes('interest') ? 0 : rest(principals[at]));
    const principal = principals[at] ?? rest(interest);
    const row = `Row ${String(body[at]?.row)}`;
    if (principal < 0) throw new InputError(`${row}: the principal cannot be negative.`);
    if (paid !== undefined && Math.abs(paid - interest - principal) > 0.015) {
      throw new InputError(`${row}: the interest and the principal do not add up to the payment.`);
    }
    return {
      date,
      interest,
      principal,
      ...(redemption !== undefined && { redemption }),
      ...(barrier !== undefined && { barrier }),
    };
  });
}
