import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { type Migration, MOST_RATINGS, ROW_TOLERANCE } from '../../../../src-engine/market/migration.ts';
import { cellText, significant } from '../../../shared/parse/cell.ts';
import { decideDecimalMark, readFigure, toFraction } from '../../../shared/parse/numbers.ts';
import { isBlank } from '../../table/table.ts';
import type { Source } from '../../table/read-table.ts';
import { sheetsOf } from '../file.ts';
import { type Block, findMatrices } from './find-matrix.ts';
import { gradeOf, ratingKey } from './scale.ts';

export interface ImportedMigration {
  readonly migration: Migration;
  /** How the file was read and what was repaired, in sentences. */
  readonly notes: readonly string[];
}

const DEFAULT = /^(?:[sr]?d|d\/sd|sd\/d|def|dflt|pd|default(?:s|ed)?|in default|ausfall|d[ée]faut)$/i;
const NOT_RATED = /^(?:nr|wr|wd|not ?rated|unrated|no rating|(?:rating )?withdraw(?:n|als?))$/i;
const TALLY =
  /^(?:(?:row )?(?:total|sum)|summe|n|count|#.*|(?:n(?:o|umber)(?: of)? )?(?:issuers?|obligors?|observations)(?: count)?)$/i;
const OTHER_HORIZON =
  /\b(?:(?:[2-9]|1[05]|20|two|three|four|five|seven|ten|fifteen|twenty)[- ]?(?:years?|yrs?|y)|(?:[136]|one|three|six)[- ]?months?|monthly|quarterly)\b/i;
const ONE_YEAR = /\b(?:(?:1|one)[- ]?(?:year|yr|y)|12[- ]?months?|annual)\b/i;

type Role = 'rating' | 'default' | 'notRated' | 'tally';

function roleOf(name: string): Role {
  const bare = name.replace(/\./g, '').replace(/\s*\(?%\)?$/, '');
  return DEFAULT.test(bare) ? 'default' : NOT_RATED.test(bare) ? 'notRated' : TALLY.test(bare) ? 'tally' : 'rating';
}

/** A title may also give the length of the study, as in "One-year rates, 20 year average". */
function otherHorizon({ captions }: Block): string | undefined {
  const words = captions.join(', ');
  return ONE_YEAR.test(words) ? undefined : OTHER_HORIZON.exec(words)?.[0];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

/** The rows of the live ratings as fractions, with 0 in a column that only tallies. */
function readChances({ columns }: Block, rows: Block['rows'], notes: string[]): number[][] {
  const counted = (column: number): boolean => roleOf(columns[column] ?? '') !== 'tally';
  const { choice, status } = decideDecimalMark(
    rows.flatMap(({ cells }) => cells.filter((_, at) => counted(at))),
    1000,
  );
  if (status === 'mixed') throw new InputError('The transition matrix mixes decimal points and decimal commas.');
  const figures = rows.map(({ row, cells }) =>
    columns.map((column, at) => {
      const figure = !counted(at) || isBlank(cells[at]) ? { value: 0, unit: '' } : readFigure(cells[at], choice);
      if (figure !== undefined && figure.value >= 0 && toFraction(figure, '%') !== undefined) return figure;
      throw new InputError(
        `In row ${row} of the transition matrix, ${quoted(cellText(cells[at]))} under ${quoted(column)} is not a chance.`,
      );
    }),
  );
  // Bare figures are fractions if that brings the rows nearer to 1 than percent would.
  const read = (bare: '%' | 'fraction'): number[][] =>
    figures.map((row) => row.map((figure) => toFraction(figure, bare) ?? 0));
  const miss = (chances: number[][]): number => sum(chances.map((row) => Math.abs(Math.log(sum(row) || 1))));
  const bare = miss(read('fraction')) < miss(read('%')) ? 'fraction' : '%';
  notes.push(`The transition matrix was read ${bare === '%' ? 'in percent' : 'as fractions'}.`);
  return read(bare);
}

/** The live ratings' rows, best first, once the block is known to have all that a one-year matrix needs. */
function liveRows(block: Block): Block['rows'] {
  const { columns, rows } = block;
  const horizon = otherHorizon(block);
  if (horizon !== undefined) {
    throw new InputError(`The transition matrix is marked ${quoted(horizon)}, but a one-year matrix is needed.`);
  }
  if (!columns.some((column) => roleOf(column) === 'default')) {
    throw new InputError(
      'The transition matrix has no default column, so what its rows lack may be defaults or withdrawn ratings. ' +
        'Add the published column, headed D or Default.',
    );
  }
  const live = rows.filter(({ name }) => roleOf(name) === 'rating');
  const keys = columns.map(ratingKey);
  columns.forEach((column, at) => {
    if (keys.indexOf(ratingKey(column)) < at)
      throw new InputError(`The transition matrix has two columns for ${quoted(column)}.`);
    const own = live.filter(({ name }) => ratingKey(name) === keys[at]);
    if (own.length > 1) throw new InputError(`The transition matrix has two rows for ${quoted(column)}.`);
    if (roleOf(column) === 'rating' && own.length === 0) {
      throw new InputError(`The transition matrix has a column for ${quoted(column)} but no row for it.`);
    }
  });
  if (live.length === 0 || live.length > MOST_RATINGS) {
    throw new InputError(`A transition matrix must have from 1 to ${MOST_RATINGS} ratings, not ${live.length}.`);
  }
  const rank = ({ name }: { name: string }): number => gradeOf(name)?.rank ?? NaN;
  return live.some((row) => Number.isNaN(rank(row))) ? live : live.toSorted((a, b) => rank(a) - rank(b));
}

/** A one-year transition matrix as it is published, under the file's own rating names. */
export async function readTransitions(source: Source, sheet?: string): Promise<ImportedMigration> {
  const blocks = findMatrices(await sheetsOf({ source, sheet }));
  const block = blocks.find((each) => otherHorizon(each) === undefined) ?? blocks[0];
  if (block === undefined) {
    throw new InputError('No transition matrix was found: it needs the same ratings across the top and down the side.');
  }
  const notes: string[] = [];
  if (blocks.length > 1) {
    const place = block.sheet.name === '' ? '' : ` of sheet ${quoted(block.sheet.name)}`;
    notes.push(
      `The file holds ${blocks.length} transition matrices. The first${block === blocks[0] ? '' : ' for one year'}, from row ${block.header.row}${place}, was taken.`,
    );
  }
  const rows = liveRows(block);
  const chances = readChances(block, rows, notes);
  const total = (row: readonly number[], wanted: (column: string) => boolean): number =>
    sum(row.filter((_, at) => wanted(block.columns[at] ?? '')));

  const oneYear = chances.map((row, index) => {
    const name = quoted(rows[index]?.name);
    if (Math.abs(sum(row) - 1) > ROW_TOLERANCE) {
      throw new InputError(
        `The rows of the transition matrix do not add up: that for ${name} comes to ${percent(sum(row))}, not 100%.`,
      );
    }
    const kept = [
      ...rows.map(({ name: to }) => total(row, (column) => ratingKey(column) === ratingKey(to))),
      total(row, (column) => roleOf(column) === 'default'),
    ];
    if (sum(kept) === 0)
      throw new InputError(`In the transition matrix, every borrower rated ${name} ends up not rated.`);
    return kept.map((chance) => significant(chance / sum(kept)));
  });

  const notRated = Math.max(...chances.map((row) => total(row, (column) => roleOf(column) === 'notRated')));
  if (notRated > 0) {
    notes.push(
      `The not-rated column, up to ${percent(notRated)} of a row, was shared among the other outcomes in proportion.`,
    );
  }
  const uneven = rows.filter((_, index) => Math.abs(sum(chances[index] ?? []) - 1) > 1e-9).map(({ name }) => name);
  if (uneven.length > 0) notes.push(`Rows that missed 100% by rounding were scaled to it: ${uneven.join(', ')}.`);
  const hasDefaultRow = block.rows.some(({ name }) => roleOf(name) === 'default');
  notes.push(
    `${hasDefaultRow ? 'The row for default is not used' : 'There is no row for default'}: a default is taken to be final.`,
  );
  return { migration: { ratings: rows.map(({ name }) => name), oneYear }, notes };
}
