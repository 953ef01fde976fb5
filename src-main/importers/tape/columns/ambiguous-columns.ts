import { quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { listed } from '../findings.ts';
import { soundsFloating } from '../loans/rate-type.ts';
import { cellsOf, type Reading } from '../reading.ts';
import type { Role } from '../roles.ts';
import { anyFigure, type Column, unusedColumns } from './columns.ts';
import { askAboutDefaults } from './defaults-in-doubt.ts';
import { ELSEWHERE, saysNo } from './signs.ts';

/** Headers that name the amount lent in one bank and what is left of it in the next. */
const EITHER_AMOUNT = /^(?:principal|nominal|notional)(?: amount| value)?$/;
const BEARS_ON_VALUE =
  /prepayment|penalty|lockout|defeas|yield maintenance|balloon|amortization|interest only|participat|ownership pct|^(?:upfront )?fee$|\bstep|reset|\bfloor|\blgd|\bgrace|holiday|open (?:date|period|window)|par date|tilgung|kundig|anticipe/;
const BALANCE = /balance|outstanding|\bupb\b|^principal$/;
const DESCRIBES_RATE = /type|product|program|description|pricing|rate|interest|index|comment|remark|zins|taux/;
const ROWS_COMPARED = 2000;

/** Asks where "Principal" stands beside a larger "Loan amount", and so may be a current balance. */
function askWhichWasLent({ rows, columns, matches, options, findings }: Reading): void {
  const principal = matches.get('principal');
  if (!principal || options.map?.principal !== undefined || matches.has('balance')) return;
  if (!EITHER_AMOUNT.test(principal.heading.words.replace(/ (?:usd|eur|gbp|chf)$/, ''))) return;
  const isLarger = ({ index }: Column): boolean => {
    const gaps = rows.slice(0, ROWS_COMPARED).map(({ cells }) => {
      return (anyFigure(cells[index])?.value ?? NaN) - (anyFigure(cells[principal.index])?.value ?? NaN);
    });
    return gaps.filter((gap) => gap > 0).length > gaps.filter((gap) => gap < 0).length;
  };
  const other = columns.find(
    (column) => column.heading.meanings.some(({ role }) => role === 'principal') && isLarger(column),
  );
  if (other === undefined) return;
  findings.ask({
    text: `${quoted(principal.label)} is less than ${quoted(other.label)}, so it could be the current balance.`,
    answers: [
      { label: 'It is the current balance', options: { map: { principal: other.label, balance: principal.label } } },
      { label: 'It is the loan amount', options: { map: { principal: principal.label } } },
    ],
  });
}

/** Names the columns that were not used although they may change what the loans are worth. */
function sayWhatIsUnused({ matches, findings }: Reading, unused: readonly Column[]): void {
  const bears = (words: string): boolean =>
    BEARS_ON_VALUE.test(words) || (!matches.has('balance') && BALANCE.test(words));
  const weighty = unused.filter((column) => bears(column.heading.words) && !column.sample.map(cellText).every(saysNo));
  if (weighty.length > 0) {
    const labels = listed(weighty.map(({ label }) => quoted(label)));
    findings.say(`Not used, although it may bear on the value: ${labels}.`, '--map FIELD=COLUMN');
  }
}

/** Asks where no column gives the rate's type, but a description speaks of SOFR or of floating. */
function askIfRatesFloat(reading: Reading, unused: readonly Column[]): void {
  const { matches, options, findings } = reading;
  const isSettled = (role: Role): boolean => matches.has(role) || Boolean(options.set?.[role]);
  if (isSettled('rateType') || isSettled('floats') || isSettled('isFixed') || options.map?.index) return;
  for (const column of unused.filter(
    ({ heading }) => DESCRIBES_RATE.test(heading.words) && !ELSEWHERE.test(heading.words),
  )) {
    const cell = [...new Set(cellsOf(reading, column))].find(
      (some) => typeof some === 'string' && soundsFloating(some),
    );
    if (cell === undefined) continue;
    findings.ask({
      text: `${quoted(column.label)} holds ${quoted(cell)}, so some rates may float.`,
      answers: [
        { label: 'It names their index', options: { map: { index: column.label } } },
        { label: 'All rates are fixed', options: { set: { rateType: 'fixed' } } },
      ],
    });
  }
}

/** Asks about what the matched columns alone would pass over in silence. `span` is the loans' typical term. */
export function askAboutAmbiguousColumns(reading: Reading, span: number | undefined): void {
  askWhichWasLent(reading);
  const asked = askAboutDefaults(reading, span);
  const unused = unusedColumns(reading).filter((column) => !asked.includes(column));
  askIfRatesFloat(reading, unusedColumns(reading));
  sayWhatIsUnused(reading, unused);
  const rate = reading.matches.get('rate');
  if (rate && /\bapr\b/.test(rate.heading.words)) {
    reading.findings.say(`${quoted(rate.label)} was taken for the interest rate, although an APR may include fees.`);
  }
}
