import { offerError } from '../../../../src-engine/calibration/margin-fit.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import type { LoanRow } from '../../../../src-engine/loans/loan.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { MOST_OFFERS } from '../../../../src-engine/market/rate-sheet.ts';
import { tapeContext } from '../../tape/context.ts';
import type { Question } from '../../tape/findings.ts';
import type { TapeOptions } from '../../tape/options.ts';
import { readTape } from '../../tape/read-tape.ts';
import { type Imported, listed, type NamedSource } from '../file.ts';
import type { Reading } from '../options.ts';
import { withTabsBetweenWords } from '../typed-text.ts';

/** A price does not depend on it. */
const USUAL_AMOUNT = '1000000';

/** The tape reader's question, under the key of `Reading` that answers it, if one does. */
function asError({ text, answers, missing }: Question): InputError {
  if (missing)
    return new InputError(
      `${text} A rate sheet has a row for each offer, with its rating, its term, and its rate or its index and spread.`,
    );
  const { units, dateOrder, sheet } = answers[0]?.options ?? {};
  if (sheet !== undefined)
    return new InputError(
      text,
      'sheet',
      answers.map(({ label }) => label),
    );
  return new InputError(
    text,
    (units?.termMonths && 'termUnit') ?? (units?.rate && 'rateUnit') ?? (dateOrder && 'dateOrder'),
  );
}

/** A rate sheet is a tape of new loans. A row that cannot be read stops it, since the margins would rest on the others alone. */
export async function readRateSheet(
  { name, source, sheet: wanted }: NamedSource,
  reading: Reading,
  market: Market,
): Promise<Imported<readonly LoanRow[]>> {
  const { termUnit, rateUnit, dateOrder } = reading;
  const options: TapeOptions = {
    map: { start: '', firstPayment: '', balance: '' },
    set: { start: market.valuationDate, principal: USUAL_AMOUNT },
    units: { ...(termUnit && { termMonths: termUnit }), ...(rateUnit && { rate: rateUnit }) },
    dateOrder,
    sheet: wanted,
  };
  const { loans, rejected, questions, doubts, notices, sheet } = await readTape(
    withTabsBetweenWords(source),
    options,
    tapeContext(market),
  );
  if (questions[0]) throw asError(questions[0]);
  if (rejected[0]) throw offerError(rejected[0].row, rejected[0]);
  if (loans.length === 0 || loans.length > MOST_OFFERS) {
    throw new InputError(`It has ${loans.length} offers, and a rate sheet may have from 1 to ${MOST_OFFERS}.`);
  }
  const unused =
    sheet?.columns.flatMap(({ label, roles, examples }) =>
      roles.length === 0 && examples.length > 0 ? quoted(label) : [],
    ) ?? [];
  return {
    value: loans.map(({ row, loan }) => ({ row, loan: { ...loan, assumed: undefined } })),
    source: name,
    notices: [
      ...doubts.map(({ text }) => text),
      ...notices.flatMap(({ text, flag }) => (sheet && flag?.startsWith('--map') ? [] : text)),
      ...(unused.length > 0 ? [`These columns were not used: ${listed(unused)}.`] : []),
    ],
  };
}
