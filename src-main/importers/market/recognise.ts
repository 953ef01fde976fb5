// Works out what a file is for, by trying the readers on it.
import { InputError, orInputError } from '../../../src-engine/errors.ts';
import type { Sheet } from '../table/table.ts';
import { Findings } from '../tape/findings.ts';
import { chooseLayout } from '../tape/layout/layout.ts';
import type { Role } from '../tape/roles.ts';
import { looksLikeCredit } from './credit/credit.ts';
import { creditLayout } from './credit/credit-layouts.ts';
import { readOptionPrices } from './credit/option-prices.ts';
import { curveIn, withoutXml } from './curves/curve-files.ts';
import { labelsOf, type NamedSource, sheetsOf, TITLE_ROWS, wordsOf } from './file.ts';
import { keyedRoles } from './keyed-quotes.ts';
import { findMatrices } from './migration/find-matrix.ts';
import { FILE_ROLES, type FileRole } from './options.ts';
import { readTenor } from './tenors.ts';
import { cubeIn } from './volatility/volatility-layouts.ts';

/** A workbook with more sheets has one for each date. */
const MOST_SHEETS = 12;

/** Whether a reader finds its figures, or far enough to ask about them. */
function finds(read: () => unknown): boolean {
  const found = orInputError(read);
  return found instanceof InputError ? found.field !== undefined : Boolean(found);
}

function rolesOfSheet(file: NamedSource, sheet: Sheet): (FileRole | 'tape')[] {
  const keyed = keyedRoles(sheet);
  if (keyed.length > 0) return keyed;
  const { roles } = chooseLayout([sheet], {}, new Findings());
  const has = (...some: Role[]): boolean => some.some((role) => roles.has(role));
  const words = wordsOf(...sheet.rows.slice(0, TITLE_ROWS).flatMap(({ cells }) => cells.slice(0, TITLE_ROWS)));
  const isCredit = (): boolean => {
    const layout = creditLayout(sheet.rows, {}, 0, {});
    return layout !== undefined && looksLikeCredit(layout, labelsOf(file.name, sheet, layout.firstRow).words);
  };
  // The layouts that are hardest to mistake come first.
  const tests: readonly (readonly [FileRole | 'tape', () => unknown])[] = [
    ['tape', () => has('principal', 'balance') && has('id', 'start', 'firstPayment', 'maturity')],
    [
      'migration',
      () => findMatrices([sheet]).some(({ rows }) => rows.every(({ name }) => readTenor(name) === undefined)),
    ],
    ['prepayments', () => /\bincentive\b/.test(words) && /\b(cpr|smm|prepay\w*)\b/.test(words)],
    ['spreadVolatility', () => readOptionPrices(sheet.rows, {})],
    ['rateSheet', () => has('rating') && has('termMonths') && has('rate', 'index')],
    ['swaptions', () => cubeIn(sheet.rows, {}, {})],
    ['credit', isCredit],
    // A fault counts too, so that the user hears why bill rates or real yields will not do.
    ['curve', () => orInputError(() => curveIn(file, sheet, {}))],
  ];
  const [role] = tests.find(([, test]) => finds(test)) ?? [];
  return role === undefined ? [] : [role];
}

/** What a table holds figures for. A workbook, or a file of keyed quotes, may serve for several things; a tape is refused. */
export async function recognise(file: NamedSource): Promise<FileRole[]> {
  const found = (await sheetsOf({ source: withoutXml(file.source) }))
    .slice(0, MOST_SHEETS)
    .flatMap((sheet) => rolesOfSheet(file, sheet));
  if (found[0] === 'tape') throw new InputError('This is a tape of loans. Open a portfolio, and press Import loans.');
  return FILE_ROLES.filter((role) => found.includes(role));
}
