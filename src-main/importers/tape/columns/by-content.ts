// Columns under headers that no list has, judged by their words and their cells.
import { quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { listed } from '../findings.ts';
import type { Matching } from '../reading.ts';
import { type Role, ROLES } from '../roles.ts';
import { guessedWords } from './abbreviations.ts';
import { anyFigure, type Column, type Matches, unusedColumns } from './columns.ts';
import { isIdleWord } from './header-words.ts';
import { ELSEWHERE, type Evidence, saysNo, type Sign, type Topic, TOPICS } from './signs.ts';

const MOST_TEXTS = 40;
/** A column with more different cells than this holds no codes. */
const MOST_CODES = 12;
const MOST_OFFERED = 3;

/** Words that do not change which term a header names. */
const NEUTRAL = new Set(
  `original current account number count period per term length total flag indicator code type class description text
  string is has status interest rate payment principal amount date effective on book net gross ledger actual end ending
  pay reporting variability scheduled fixed variable floating adjustable prepayment penalty terms schedule`.split(
    /\s+/,
  ),
);

const OTHER_DEBT = /\b(?:mezz\w*|subordinate\w*|junior|companion|second lien|lease)\b/;
const ENDINGS: readonly Role[] = ['repaidOn', 'writtenOffOn'];

/** An unused column, and the sign that it shows. */
interface Suspect extends Evidence {
  readonly column: Column;
  readonly sign: Sign;
  /** Whether its header suggests the role, and whether it says nothing else. */
  readonly isNamed: boolean;
  readonly isPlain: boolean;
  readonly fits: boolean;
}

const textsOf = new WeakMap<Column, string[]>();

/** The one row that is repaid or floats may stand far down, so a column of few values is read to its end. */
function differentTexts(rows: readonly Row[], column: Column): string[] {
  const known = textsOf.get(column);
  if (known !== undefined) return known;
  const texts = new Set<string>();
  for (const { cells } of rows) {
    const text = cellText(cells[column.index]);
    if (!texts.has(text) && !isBlank(text) && texts.add(text).size === MOST_TEXTS) break;
  }
  textsOf.set(column, [...texts]);
  return [...texts];
}

function isNamedBy({ named, unless }: Sign, words: string): boolean {
  return named?.test(words) === true && !unless?.test(words);
}

/** Each unused column with each sign that its header or its first cells suggest. */
function suspectsIn(matching: Matching, { signs }: Topic): Suspect[] {
  const { rows, matches } = matching;
  return unusedColumns(matching).flatMap((column) => {
    const words = guessedWords(column.heading).join(' ');
    if (ELSEWHERE.test(words) || OTHER_DEBT.test(words)) return [];
    const sample = { words, matches, texts: column.sample.map(cellText) };
    return signs.flatMap((sign) => {
      const isNamed = isNamedBy(sign, words);
      if (!isNamed && !((sign.telling ?? sign.hints) && sign.fits(sample))) return [];
      const evidence = { ...sample, texts: differentTexts(rows, column) };
      const others = words.replace(sign.named ?? '', ' ').split(' ');
      const isPlain = isNamed && others.every((word) => word === '' || NEUTRAL.has(word) || isIdleWord(word));
      // Most rows, and not most of the different cells, decide: a few odd cells reject only their own rows.
      return {
        ...evidence,
        column,
        sign,
        isNamed,
        isPlain,
        fits: sign.fits(evidence) || (!sign.hints && sign.fits(sample)),
      };
    });
  });
}

function isSettled({ matches, options }: Matching, roles: readonly Role[]): boolean {
  return roles.some((role) => matches.has(role) || options.map?.[role] !== undefined);
}

const unusualCell = ({ texts, sign: { usual = saysNo } }: Suspect): string | undefined =>
  texts.find((text) => !usual(text));

function marks({ cells }: Row, { index }: Column): boolean {
  return !isBlank(cells[index]) && !saysNo(cellText(cells[index]));
}

/** Whether a column marks only rows that have no balance, while other rows have one. */
function marksEmptyBalances({ rows, matches }: Matching, column: Column): boolean {
  const balance = matches.get('balance');
  if (balance === undefined) return false;
  const withBalance = rows.filter((row) => marks(row, balance));
  return (
    withBalance.length > 0 && withBalance.every((row) => !marks(row, column)) && rows.some((row) => marks(row, column))
  );
}

/** A date of repayment and its code mark the same rows, so either will do. Full columns tell nothing that way. */
function marksSameRows(rows: readonly Row[], a: Column, b: Column): boolean {
  return a === b || (rows.every((row) => marks(row, a) === marks(row, b)) && rows.some((row) => !marks(row, a)));
}

/** Gives a role that no header names to the one column whose cells, or whose words and cells, can only be that role's. */
export function matchByContent(matching: Matching): Matches {
  const matches = new Map(matching.matches);
  const now = { ...matching, matches };
  for (const topic of TOPICS) {
    const suspects = suspectsIn(now, topic).filter(({ sign }) => !isSettled(now, [sign.role]));
    const isOpen = !isSettled(now, topic.settledBy ?? []);
    const isSure = (suspect: Suspect): boolean => {
      const { sign, texts, fits, isPlain } = suspect;
      if (fits && sign.telling?.(texts)) return true;
      if (fits && suspect.isNamed && ENDINGS.includes(sign.role) && marksEmptyBalances(now, suspect.column))
        return true;
      // Any status can be read, since the user is asked about those that are not known.
      const isReadable = fits || (sign.role === 'status' && texts.length <= MOST_CODES);
      return isOpen && isPlain && isReadable && sign.trust !== undefined && unusualCell(suspect) !== undefined;
    };
    const sure = suspects.filter(isSure);
    for (const { sign, column } of sure) {
      const hasRival = sure.some(
        (other) => other.sign.role === sign.role && !marksSameRows(matching.rows, other.column, column),
      );
      if (hasRival || matches.has(sign.role) || [...matches.values()].includes(column)) continue;
      matches.set(sign.role, column);
      matching.findings.say(
        `${quoted(column.label)} was taken for “${ROLES[sign.role].label}” by what its cells hold.`,
        `--map ${sign.role}=`,
      );
    }
  }
  return matches;
}

/**
 * Asks, once for each term, about the columns that lie unused while a default stands in for that term. It gives those
 * columns. `span` is the loans' typical term in months.
 */
export function askAboutDefaults(matching: Matching, span: number | undefined): Column[] {
  const asked: Column[] = [];
  const outlastsTerm = ({ texts, column }: Suspect): boolean => {
    const scale = column.heading.units.includes('years') ? 12 : 1;
    const periods = texts.map((text) => scale * (anyFigure(text)?.value ?? 0)).sort((a, b) => a - b);
    return (periods[periods.length >> 1] ?? 0) > (span ?? Infinity) + 12;
  };
  const matters = (suspect: Suspect): boolean => {
    const { sign, texts, fits, isNamed, isPlain } = suspect;
    if (unusualCell(suspect) === undefined) return false;
    if (sign.role === 'amortizationMonths' && !outlastsTerm(suspect)) return false;
    if (!fits) return isPlain && sign.mayBeCodes === true && (texts.length <= MOST_CODES || sign.role === 'prepayment');
    return isNamed || [sign.hints, sign.telling].some((test) => test?.(texts));
  };
  for (const topic of TOPICS) {
    const { what, otherwise, settledBy = [], partlyToldBy = [], signs } = topic;
    // A flag alone does not say for how long, or how much.
    const roles = signs.map(({ role }) => role).filter((role) => role !== 'interestOnly' && role !== 'hasPenalty');
    if (isSettled(matching, [...settledBy, ...roles])) continue;
    const suspects = suspectsIn(matching, topic)
      .filter((suspect) => !isSettled(matching, [suspect.sign.role]) && !asked.includes(suspect.column))
      .sort((a, b) => Number(b.fits) - Number(a.fits))
      .filter((suspect, at, all) => all.findIndex(({ column }) => column === suspect.column) === at)
      .filter(matters);
    const [first] = suspects;
    if (first === undefined) continue;
    const labels = suspects.map(({ column }) => column.label);
    const question = {
      text: `${listed(labels.map(quoted))} may show ${what}, as in ${quoted(unusualCell(first))}. While ${labels.length > 1 ? 'none is' : 'it is not'} used, ${otherwise}.`,
      answers: [
        ...suspects.slice(0, MOST_OFFERED).map(({ column, sign }) => ({
          label: `Read ${labels.length > 1 ? column.label : 'it'} as “${ROLES[sign.role].label}”`,
          options: { map: { [sign.role]: column.label } },
        })),
        { label: `Leave ${labels.length > 1 ? 'them' : 'it'} unused`, options: { ignore: labels } },
      ],
    };
    const isWrong = suspects.some(({ sign, fits, isNamed }) => sign.trust === 'sure' && fits && isNamed);
    if (isWrong && !isSettled(matching, partlyToldBy)) matching.findings.ask(question);
    else matching.findings.doubt(question);
    asked.push(...suspects.map(({ column }) => column));
  }
  return asked;
}
