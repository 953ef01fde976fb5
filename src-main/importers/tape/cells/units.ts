import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { HIGHEST_RISK_WEIGHT } from '../../../../src-engine/loans/risk-weight.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { type Figure, RATE_FRACTIONS_BELOW, shifted } from '../../../shared/parse/numbers.ts';
import { LEAST_BARE_BASIS_POINTS } from '../../../shared/parse/rate-formula.ts';
import { plainText } from '../../../shared/parse/words.ts';
import { anyFigure, type Column } from '../columns/columns.ts';
import type { OddUnit } from '../columns/header-words.ts';
import { listed, type Question } from '../findings.ts';
import { type Unit, UNITS, unitsFor } from '../options.ts';
import type { Reading } from '../reading.ts';
import { FLOATING_ROLES, type Role } from '../roles.ts';

type Kind = keyof typeof UNITS;
type UnitOf<K extends Kind> = (typeof UNITS)[K][number];

export function checkUnits(units: Partial<Record<Role, Unit>> = {}): void {
  for (const [role, unit] of Object.entries(units) as [Role, Unit][]) {
    const allowed = unitsFor(role);
    if (allowed.includes(unit)) continue;
    const advice = allowed.length > 0 ? `Its units are ${listed(allowed)}.` : 'It has no unit.';
    throw new InputError(`${role} cannot be in ${unit}. ${advice}`, role);
  }
}

const given = <K extends Kind>(kind: K, { options }: Reading, role: Role): UnitOf<K> | undefined =>
  UNITS[kind].find((unit) => unit === options.units?.[role]);
const proven = <K extends Kind>(kind: K, { provenUnits }: Reading, role: Role): UnitOf<K> | undefined =>
  UNITS[kind].find((unit) => unit === provenUnits?.[role]);
const headed = <K extends Kind>(kind: K, { heading }: Column): UnitOf<K> | undefined =>
  UNITS[kind].find((unit) => heading.units.includes(unit));
const flag = (role: Role): string => `--unit ${role}=${unitsFor(role).join('|')}`;
const sizes = (figures: readonly Figure[], unit: string): number[] =>
  figures.filter((figure) => figure.unit === unit && figure.value !== 0).map(({ value }) => Math.abs(value));
const largest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

function questionOn(role: Role, text: string, answers: readonly (readonly [Unit, string])[]): Question {
  return { text, answers: answers.map(([unit, label]) => ({ label, options: { units: { [role]: unit } } })) };
}

function ask<U extends Unit>(
  { findings }: Reading,
  role: Role,
  text: string,
  answers: readonly [readonly [U, string], ...(readonly [U, string])[]],
): U {
  findings.ask(questionOn(role, text, answers));
  return answers[0][0];
}

/** A column whose bare values all lie below this holds fractions. */
const FRACTIONS_BELOW: Partial<Record<Role, number>> = {
  recovery: 1.000001,
  cpr: 1,
  // Among these shares, 1.5 is far more likely a wrong fraction, to be rejected, than 1.5%.
  attention: 5,
  barrierSpread: 5,
  passiveShare: 5,
  riskWeight: HIGHEST_RISK_WEIGHT + 1e-6,
  psa: 20,
  fee: 0.1,
  premium: 0.2,
  spread: 0.1,
  indexFloor: 0.1,
};

export type PercentUnit = UnitOf<'percent'>;

/** Consumer loans reach this rate. Hardly a loan lies below the second one, in per cent. */
const HIGHEST_USUAL_RATE = 0.6;
const LOWEST_USUAL_PERCENT = 0.2;

/** Of bare rates that are not all small enough to be fractions for sure: 0.315 may be 31.5%, and 0.45 may be 0.45%. */
function unitOfSmallRates(
  reading: Reading,
  { label }: Column,
  bare: readonly number[],
  hasSigns: boolean,
): PercentUnit {
  const answers = [
    ['fraction', 'Fractions: 0.05 is 5%'],
    ['percent', 'Percentages: 0.05 is 0.05%'],
  ] as const;
  const below = (limit: number): number[] => bare.filter((size) => size < limit);
  const [top, small] = [largest(bare), below(RATE_FRACTIONS_BELOW / 2)];
  const areFractions =
    !hasSigns &&
    top < HIGHEST_USUAL_RATE &&
    below(LOWEST_USUAL_PERCENT).length > 0 &&
    below(RATE_FRACTIONS_BELOW).length >= bare.length / 2;
  if (areFractions) return 'fraction';
  if (small.length >= 3 && small.length > bare.length / 2) {
    const text = `Most of ${quoted(label)} looks like fractions, such as ${String(small[0])}, but it also holds ${top}.`;
    return ask(reading, 'rate', text, answers);
  }
  if (!hasSigns && top < 1) {
    const text = `All of ${quoted(label)} lies below 1, so ${top} may be ${shifted(top, 2)}%. It is taken as ${top}%.`;
    reading.findings.doubt(questionOn('rate', text, answers));
  }
  return 'percent';
}

/** A spread, floor or cap that shows no unit of its own takes the rate's, so that Prime plus 0.25 is not 25%. */
export function percentUnit(
  reading: Reading,
  role: Role,
  column: Column,
  figures: readonly Figure[],
  ratesUnit?: () => PercentUnit | undefined,
): PercentUnit {
  const stated = given('percent', reading, role);
  const bare = sizes(figures, '');
  const [example] = bare;
  if (stated !== undefined || example === undefined) return stated ?? 'percent';
  const limit = FRACTIONS_BELOW[role] ?? RATE_FRACTIONS_BELOW;
  const signed = largest(sizes(figures, '%'));
  // Beside 5.25%, a bare 0.0475 is a cell that lost its format, but a bare 0.25 is a quarter of a point.
  const areFractions = largest(bare) < limit && (signed === 0 || largest(bare) * 100 <= 3 * signed);
  const header = headed('percent', column);
  // Headers often say "percent" above fractions, so that word alone does not settle it.
  const bySize = header === 'bp' || header === 'fraction' ? header : areFractions ? 'fraction' : 'percent';
  const followsRate = FLOATING_ROLES.includes(role) && header === undefined && signed === 0;
  const areBasisPoints = role === 'spread' && bare.every((size) => size >= LEAST_BARE_BASIS_POINTS);
  const usual = followsRate ? (areBasisPoints ? 'bp' : (ratesUnit?.() ?? bySize)) : bySize;
  const unit =
    proven('percent', reading, role) ??
    (usual === 'percent' && role === 'rate' ? unitOfSmallRates(reading, column, bare, signed > 0) : usual);
  const [name, percent] = (
    {
      percent: ['percentages', example],
      fraction: ['fractions', example * 100],
      bp: ['basis points', example / 100],
    } as const
  )[unit];
  reading.findings.say(
    `${quoted(column.label)} holds ${name}: ${example} was read as ${Number(percent.toPrecision(12))}%.`,
    flag(role),
  );
  return unit;
}

/** No term in years passes this. */
const MOST_YEARS = 50;
const ODD_UNITS: readonly OddUnit[] = ['days', 'weeks', 'quarters'];

/** The typical months from start to maturity, where the file gives both. */
export type Span = () => number | undefined;

export function monthsUnit(
  reading: Reading,
  role: Role,
  column: Column,
  figures: readonly Figure[],
  span: Span,
): UnitOf<'months'> | OddUnit {
  // These are counts, which the row's other cells turn into months.
  if (role === 'paymentCount' || (role === 'termMonths' && reading.matches.has('termUnit'))) return 'months';
  const stated = given('months', reading, role) ?? proven('months', reading, role) ?? headed('months', column);
  const say = (unit: UnitOf<'months'>): UnitOf<'months'> => {
    reading.findings.say(`${quoted(column.label)} was read in ${unit}.`, flag(role));
    return unit;
  };
  if (stated) return stated === 'years' ? say(stated) : stated;
  if (role === 'rampMonths') return 'months';
  const odd = ODD_UNITS.find((unit) => column.heading.units.includes(unit));
  if (odd) return odd;
  const bare = sizes(figures, '').sort((a, b) => a - b);
  const typical = bare[bare.length >> 1];
  if (typical === undefined || largest(bare) > MOST_YEARS) return 'months';
  // Rates reset every 5, 7 or 10 years, and never after so many months.
  if (role === 'resetMonths')
    return say(largest(bare) <= 10 && bare.some((size) => 12 % size !== 0) ? 'years' : 'months');
  const months = span();
  if (months !== undefined && role === 'termMonths') return say(months > 4 * typical ? 'years' : 'months');
  if (months !== undefined && role === 'amortizationMonths') return say(months > typical + 1 ? 'years' : 'months');
  // Terms of 12, 24 and 36 are months; 12, 15 and 30 are as likely to be mortgages' years.
  const areMonths = bare.some((size) => [18, 24, 36, 48].includes(size)) || largest(bare) === 12;
  if (areMonths && bare.every((size) => size % 3 === 0)) return say('months');
  // Where the loans' dates are known without it, a remaining term is not used.
  const has = (...roles: Role[]): boolean => roles.some((some) => reading.matches.has(some));
  if (role === 'remainingMonths' && (has('maturity') || (has('termMonths') && has('start', 'firstPayment'))))
    return 'months';
  return ask(reading, role, `${quoted(column.label)} does not say whether ${typical} means months or years.`, [
    ['months', 'Months'],
    ['years', 'Years'],
  ]);
}

const SCALES: readonly (readonly [UnitOf<'money'>, RegExp])[] = [
  [
    'thousands',
    /\b(?:in|en) (?:\S{1,3} )?(?:thousands|tausend|tsd|teur|milliers|k€|keur)|(?:[$€£(']|\bin |usd |eur )'?000'?s?(?![\d,.])/,
  ],
  ['millions', /\b(?:in|en) (?:\S{1,3} )?(?:millions|millionen|mio|mm)\b|\([$€£] ?(?:mm?|millions)\)/],
];

/** The loans' other amount, where this column's bare figures are of the same size. */
function neighbourOf({ matches }: Reading, role: Role, column: Column): Column | undefined {
  const other = role === 'balance' ? matches.get('principal') : role === 'principal' && matches.get('balance');
  if (!other) return undefined;
  const size = ({ sample }: Column): number => largest(sample.map((cell) => Math.abs(anyFigure(cell)?.value ?? 0)));
  return Math.abs(Math.log10(size(column) / size(other))) < 1 ? other : undefined;
}

/** In thousands, this is a loan of a hundred million. */
const LARGE_BEFORE_SCALING = 1e5;

export function moneyUnit(reading: Reading, role: Role, column: Column): UnitOf<'money'> {
  const stated = given('money', reading, role);
  if (stated) return stated;
  const neighbour = neighbourOf(reading, role, column);
  const shown = proven('money', reading, neighbour && role === 'balance' ? 'principal' : role);
  if (shown) {
    reading.findings.say(
      `${quoted(column.label)} was read in ${shown}, since only then do the instalments fit.`,
      flag(role),
    );
    return shown;
  }
  const header = headed('money', column);
  const [noted] = SCALES.find(([, words]) => reading.margins.some((text) => words.test(plainText(text)))) ?? [];
  const unit = header ?? noted ?? (neighbour && headed('money', neighbour)) ?? 'ones';
  const reason = header ? 'its header says' : noted ? 'a title or note says' : 'is the amount beside it';
  if (unit !== 'ones') reading.findings.say(`${quoted(column.label)} was read in ${unit}, as ${reason}.`, flag(role));
  if (
    unit !== 'ones' &&
    unit !== 'cents' &&
    column.sample.every((cell) => (anyFigure(cell)?.value ?? 0) >= LARGE_BEFORE_SCALING)
  ) {
    const text = `${quoted(column.label)} is read in ${unit}, but its figures are large already, such as ${quoted(cellText(column.sample[0]))}.`;
    reading.findings.doubt(
      questionOn(role, text, [
        [unit, `They are ${unit}`],
        ['ones', 'They are whole amounts'],
      ]),
    );
  }
  return unit;
}

/** A frequency of 12 is monthly if it counts payments a year, and annual if it counts months. */
export function frequencyUnit(reading: Reading, column: Column, figures: readonly Figure[]): UnitOf<'frequency'> {
  const counts = new Set(sizes(figures, ''));
  const stated =
    given('frequency', reading, 'frequency') ??
    (/\bper\b/.test(column.heading.words) ? 'per-year' : headed('frequency', column));
  if (stated !== undefined || counts.size === 0) return stated ?? 'per-year';
  const [perYear, months] = [counts.has(2) || counts.has(4), counts.has(3) || counts.has(6)];
  if (perYear === months) {
    return ask(
      reading,
      'frequency',
      `The numbers in ${quoted(column.label)} could count payments a year or months between payments.`,
      [
        ['per-year', 'Payments a year: 12 is monthly'],
        ['months', 'Months between payments: 1 is monthly'],
      ],
    );
  }
  reading.findings.say(
    `${quoted(column.label)} was read as ${perYear ? 'payments a year' : 'months between payments'}.`,
    flag('frequency'),
  );
  return perYear ? 'per-year' : 'months';
}
