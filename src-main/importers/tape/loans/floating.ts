// A floating row's cells become an indexed loan's fields.
import {
  addMonths,
  type Day,
  formatDate,
  parseDate,
  rollMonths,
  wholeMonths,
} from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { assume } from '../../../../src-engine/loans/assumptions.ts';
import type { Loan } from '../../../../src-engine/loans/loan.ts';
import { regularDate } from '../../../../src-engine/loans/payment-dates.ts';
import { INDEX_FIELDS } from '../../../../src-engine/loans/rate-fields.ts';
import type { Terms } from '../../../../src-engine/loans/terms.ts';
import { indexKey, readIndexName } from '../../../../src-engine/market/index-names.ts';
import { indexNamed } from '../../../../src-engine/market/indices.ts';
import { significant } from '../../../shared/parse/cell.ts';
import { shifted } from '../../../shared/parse/numbers.ts';
import { readRateFormula } from '../../../shared/parse/rate-formula.ts';
import type { Note } from '../findings.ts';
import type { TapeContext } from '../options.ts';
import { type Entry, FLOATING_ROLES } from '../roles.ts';
import { namesAnIndex } from './rate-type.ts';

/** Years fixed, and then the years between resets, or 6 for months: a 5/1 ARM, a 7/6 ARM or a 5/5 reset. */
const HYBRID_NAME = /(?<![\d/])(\d\d?)\/(1|2|3|5|6)(?![\d/])/;
const NAMES_A_HYBRID = /hybrid|fix\w*\W+(?:to|then)\W+(?:float|variab|adjust)/i;
const DESCRIPTIVE =
  /\b(?:\d+\/\d+|floating|floater|variable|adjustable|arm|hybrid|tracker|loan|mortgage|based|linked)\b/gi;
/** What systems write for a cap that a loan does not have. */
const NO_CAP_FROM = 0.99;

/** Takes the index and the spread out of a row's words, such as "SOFR + 2.5%". Neither replaces a cell of its own. */
export function readIndexWords(entry: Entry, context: TapeContext): void {
  const isOwn = Object.hasOwn(context.indices ?? {}, entry.index ?? '');
  const own = namesAnIndex(entry.index) && !isOwn ? readRateFormula(entry.index) : undefined;
  const others = [entry.rateWords, entry.rateType, entry.product]
    .flatMap((words) => (words === undefined ? [] : readRateFormula(words.replace(DESCRIPTIVE, ' ').trim())))
    .filter(({ index, spread }) => spread !== undefined || readIndexName(index) !== undefined);
  if (!isOwn) entry.index = own?.index ?? others[0]?.index;
  entry.spread ??= own?.spread ?? others.find(({ spread }) => spread !== undefined)?.spread;
}

/** The cells that say when a rate resets and what holds it. They are taken out of `entry`, which is left a fixed rate's. */
export function takeFloatingCells(entry: Entry, floats: boolean): Entry {
  const roles: readonly string[] = floats ? [...FLOATING_ROLES, 'fixedUntil', 'fixedMonths'] : FLOATING_ROLES;
  const taken = { ...entry };
  for (const role of roles) Object.assign(entry, { [role]: undefined });
  if (entry.assumed)
    entry.assumed = Object.fromEntries(Object.entries(entry.assumed).filter(([field]) => !roles.includes(field)));
  if (Object.keys(entry.assumed ?? {}).length === 0) entry.assumed = undefined;
  return taken;
}

/** The day until which a rate that is called fixed is so, if that is well before maturity. */
export function endOfFixedRate({ fixedUntil, fixedMonths }: Entry, { start, maturity }: Terms): Day | undefined {
  const until = fixedUntil === undefined ? fixedMonths && rollMonths(start, fixedMonths) : parseDate(fixedUntil);
  // A period that is counted from the start leaves out a long first one.
  return !until || rollMonths(until, fixedUntil === undefined ? 2 : 1) >= maturity ? undefined : until;
}

function checkComplete({ index, spread }: Entry, reason: string): void {
  const missing = [...(index === undefined ? ['index'] : []), ...(spread === undefined ? ['spread'] : [])];
  if (missing.length === 0) return;
  const them = missing.length > 1 ? 'them' : 'it';
  throw new InputError(
    `${reason}, but the row has no ${missing.join(' and no ')}. Fill ${them} in for all such rows.`,
    missing[0],
  );
}

/** The market's key for the row's index. A family alone, such as EURIBOR, is taken at the tenor of its resets. */
function settleIndex(loan: Loan, name: string, terms: Terms, context: TapeContext, note: Note): void {
  const [known, read] = [indexNamed(context, name), readIndexName(name)];
  const months = loan.resetMonths ?? terms.periodMonths;
  const byResets = read && read.months === undefined ? indexNamed(context, indexKey({ ...read, months })) : undefined;
  loan.index = (known ?? byResets)?.key ?? name;
  if (known) return;
  if (byResets) {
    assume(loan, 'index', 'tenorFromResets');
    note(`${quoted(name)} has no tenor, so it was taken as ${byResets.key}, by the months between its resets.`);
  } else note(`the index ${quoted(name)} is unknown. Add it to the market’s indices, or the loan cannot be valued.`);
}

function settleResets(loan: Loan, row: Entry, terms: Terms, today: Day, note: Note): void {
  const described = `${row.rateType ?? ''} ${row.product ?? ''}`;
  const [, fixedYears, every] = HYBRID_NAME.exec(described) ?? [];
  loan.resetMonths = row.resetMonths || (every === undefined ? undefined : every === '6' ? 6 : 12 * Number(every));
  if (loan.resetMonths === undefined)
    note('with no reset frequency given, the rate resets with each payment.', '--set resetMonths=12');
  const fixedMonths = row.fixedMonths || 12 * Number(fixedYears ?? 0);
  const afterFixed = fixedMonths ? regularDate(terms, Math.ceil(fixedMonths / terms.periodMonths)) : undefined;
  const [stated, next] = [row.firstReset, row.fixedUntil].map((date) =>
    date === undefined ? undefined : parseDate(date),
  );
  const first = stated ?? afterFixed;
  if ((first ?? next) === undefined && NAMES_A_HYBRID.test(described)) {
    throw new InputError('The rate is fixed at first, but the row does not say until when.', 'firstReset');
  }
  const [months, from] = [loan.resetMonths ?? terms.periodMonths, first ?? terms.start];
  // A tape's next reset is most often just the next in the cycle, which is then left as it is.
  const isInCycle = (date: Day): boolean =>
    wholeMonths(from, date) % months === 0 &&
    addMonths(date, -months) <= today &&
    (first !== undefined || date > addMonths(from, months));
  const usesNext =
    next !== undefined &&
    (first === undefined
      ? loan.firstCap !== undefined || !isInCycle(next)
      : first <= today && next > today && !isInCycle(next));
  if (usesNext && first !== undefined) loan.firstCap = undefined;
  else if (usesNext && loan.firstCap !== undefined)
    note('the next reset was taken as the first, so the first cap applies to it.');
  const firstReset = usesNext ? next : first;
  loan.firstReset = firstReset === undefined ? undefined : formatDate(firstReset);
}

/** The first, periodic and lifetime rises of "2/1/5"; "2/6" leaves the first out. */
function readCaps(caps: string | undefined): (number | undefined)[] {
  const rises =
    caps?.split('/').map((points) => (/^ ?\d+(?:\.\d+)? ?$/.test(points) ? shifted(Number(points), -2) : NaN)) ?? [];
  if (rises.length === 1 || rises.length > 3 || rises.some(Number.isNaN)) {
    throw new InputError(`${quoted(caps)} is not a set of caps such as 2/1/5.`, 'cap');
  }
  return rises.length === 2 ? [undefined, ...rises] : rises;
}

const givenCap = (cap: number | undefined): number | undefined =>
  cap === 0 || (cap ?? 0) >= NO_CAP_FROM ? undefined : cap;

function settleLimits(loan: Loan, row: Entry, note: Note): void {
  const [firstRise, periodicRise] = readCaps(row.caps);
  if ([row.cap, row.periodicCap, row.firstCap].some((cap) => cap !== givenCap(cap)))
    note('a cap of 0, or of 99% or more, was read as none.');
  [loan.cap, loan.periodicCap, loan.firstCap] = [
    row.cap,
    row.periodicCap ?? periodicRise,
    row.firstCap ?? firstRise,
  ].map(givenCap);
  const floors = [
    row.floor ?? [],
    row.indexFloor === undefined ? [] : significant(row.indexFloor + (row.spread ?? 0)),
  ].flat();
  loan.floor = floors.length === 0 ? undefined : Math.max(...floors);
}

/** A lifetime rise counts from the initial rate, which is the rate in force only until the first reset. */
function settleLifetimeCap(loan: Loan, row: Entry, today: Day): void {
  const { rate, firstReset } = loan;
  const rise = givenCap(row.lifetimeIncrease ?? readCaps(row.caps)[2]);
  if (loan.cap === undefined && rise !== undefined) {
    if (rate === undefined || firstReset === undefined || parseDate(firstReset) <= today) {
      throw new InputError(
        'The lifetime rise counts from the initial rate, which the row does not give. Give the highest rate.',
        'cap',
      );
    }
    loan.cap = significant(rate + rise);
  }
  if (rate !== undefined && (loan.cap ?? Infinity) < rate && (loan.cap ?? 0) >= (loan.floor ?? 0)) {
    throw new InputError(
      'The cap is below the rate. If it is the most that the rate may rise, take its column as the lifetime increase.',
      'cap',
    );
  }
}

/** Gives `loan` the floating terms of its `row`. `reason` says why it needs them, for a row that lacks some. */
export function addFloatingTerms(
  loan: Loan,
  row: Entry,
  reason: string,
  terms: Terms,
  context: TapeContext,
  note: Note,
): void {
  checkComplete(row, reason);
  const today = parseDate(context.today);
  loan.spread = row.spread;
  settleLimits(loan, row, note);
  settleResets(loan, row, terms, today, note);
  settleLifetimeCap(loan, row, today);
  settleIndex(loan, row.index ?? '', terms, context, note);
  for (const field of INDEX_FIELDS) {
    const basis = row.assumed?.[field];
    if (basis !== undefined && loan[field] !== undefined) assume(loan, field, basis);
  }
}
