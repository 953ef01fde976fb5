import { DAY_COUNTS } from '../../../src-engine/dates/day-count.ts';
import { PRESET_NAMES } from '../../../src-engine/loans/behaviour/presets.ts';
import { AMORTIZATIONS, FREQUENCIES } from '../../../src-engine/loans/fields.ts';
import { COMPOUNDINGS } from '../../../src-engine/market/conventions.ts';
import type { Reading } from '../../../src-main/importers/market/options.ts';
import { choiceName } from '../../../src-main/shared/labels/choices.ts';
import { MARGIN_FIELD } from '../../lib/rate-field.ts';
import type { NumberFieldProps } from '../../ui/types.ts';

type Control<Value> =
  | { readonly kind: 'date' | 'currency' | 'rating' | 'tick' }
  | { readonly kind: 'choice'; readonly unsaid?: string; readonly choices: Readonly<Record<Value & string, string>> }
  | ({ readonly kind: 'number' } & Pick<
      NumberFieldProps,
      'unit' | 'exponent' | 'min' | 'max' | 'integer' | 'placeholder'
    >);

export type Question<Value = string> = Control<Value> & { readonly label: string; readonly help: string };

const SHOWN = 'As the file shows';
const PERCENT = { kind: 'number', unit: '%', exponent: -2 } as const;
const WHOLE = { kind: 'number', integer: true } as const;

function named<Value extends string>(values: readonly Value[]): Record<Value, string> {
  return Object.fromEntries(values.map((value) => [value, choiceName(value)])) as Record<Value, string>;
}

function unitOf(label: string): Question<'percent' | 'bp' | 'fraction'> {
  const choices = { percent: 'Percent', bp: 'Basis points', fraction: 'Fractions' };
  return { kind: 'choice', label, help: 'The unit of figures that stand without one.', unsaid: SHOWN, choices };
}

export const SHEET_BEHAVIOUR: Question = {
  kind: 'choice',
  label: 'Kind of borrower',
  help: 'Of the offers that state none. It matters by points of price, so choose the one that you quote under.',
  choices: PRESET_NAMES,
};

/** A control for each thing that the user can say about the files. Left empty, the reader works it out or asks. */
export const QUESTIONS: { readonly [Key in keyof Required<Reading>]: Question<Required<Reading>[Key]> } = {
  date: { kind: 'date', label: 'Date', help: 'Leave it empty for the latest date in the file.' },
  currency: {
    kind: 'currency',
    label: 'Currency',
    help: 'Three letters, such as USD, where the file does not show it.',
  },
  dateOrder: {
    kind: 'choice',
    label: 'Order of dates',
    help: 'How to read a date such as 01/02/2026.',
    unsaid: SHOWN,
    choices: { mdy: 'Month first', dmy: 'Day first', ymd: 'Year first' },
  },
  curveKind: {
    kind: 'choice',
    label: 'The curve’s figures are',
    help: 'Par yields and swap rates are bootstrapped to zero rates.',
    unsaid: SHOWN,
    choices: {
      treasury: 'Treasury par yields',
      ois: 'OIS rates',
      swap: 'Swap rates',
      zero: 'Zero rates',
      discount: 'Discount factors',
    },
  },
  curveUnit: unitOf('Unit of the rates'),
  compounding: {
    kind: 'choice',
    label: 'Compounding',
    help: 'Of zero rates. Unless the file or its publisher says otherwise, it is continuous.',
    unsaid: SHOWN,
    choices: named(COMPOUNDINGS),
  },
  dayCount: {
    kind: 'choice',
    label: 'Day count',
    help: 'Of zero rates, or of the swaps’ fixed side.',
    unsaid: 'The usual one',
    choices: named(DAY_COUNTS),
  },
  fixedFrequency: {
    kind: 'choice',
    label: 'Fixed payments',
    help: 'How often the swaps’ fixed side pays.',
    unsaid: 'The usual one',
    choices: named(FREQUENCIES),
  },
  swaptionType: {
    kind: 'choice',
    label: 'The volatilities are',
    help: 'Normal ones are in basis points a year; lognormal ones are a share of the rate.',
    unsaid: SHOWN,
    choices: { normal: 'Normal', lognormal: 'Lognormal' },
  },
  swaptionUnit: unitOf('Unit of the volatilities'),
  shift: { ...PERCENT, label: 'Shift', help: 'Of shifted lognormal volatilities.', min: 0, max: 0.2, placeholder: '0' },
  model: {
    kind: 'choice',
    label: 'Rate model',
    help: 'Hull-White has one factor and two parameters, so it fits less closely.',
    unsaid: 'The usual one',
    choices: { lmm: 'Forward-rate market model', hullWhite: 'Hull-White' },
  },
  factors: { ...WHOLE, label: 'Factors', help: 'Of the forward-rate market model.', min: 1, max: 10, placeholder: '3' },
  displacement: {
    ...PERCENT,
    label: 'Displacement',
    help: 'At 0 rates are lognormal and cannot fall below zero; more is nearer to normal.',
    min: 0,
    max: 1,
    placeholder: '50',
  },
  leastExpiryMonths: {
    ...WHOLE,
    label: 'Shortest expiry',
    help: 'Swaptions that expire sooner are shown but not fitted.',
    unit: 'months',
    min: 0,
    max: 360,
    placeholder: '12',
  },
  mostEndYears: {
    ...WHOLE,
    label: 'Latest end',
    help: 'Swaptions whose swap ends later are shown but not fitted.',
    unit: 'years',
    min: 1,
    max: 100,
    placeholder: '30',
  },
  creditKind: {
    kind: 'choice',
    label: 'The credit figures are',
    help: 'Each kind is turned into default rates in its own way.',
    unsaid: SHOWN,
    choices: { spreads: 'Spreads', yields: 'Yields', cds: 'CDS spreads', defaults: 'Cumulative default rates' },
  },
  creditUnit: unitOf('Unit of the credit figures'),
  creditHorizon: {
    kind: 'number',
    label: 'Use the table up to',
    help: 'Later figures are left out.',
    unit: 'years',
    min: 0.25,
  },
  recovery: {
    ...PERCENT,
    label: 'Recovery',
    help: 'The share recovered after a default, where the file gives none.',
    min: 0,
    max: 0.99,
    placeholder: '40',
  },
  margin: {
    kind: 'number',
    label: 'Margin',
    help: 'For funding, cost and liquidity, on each rating read. Left empty, a rating keeps one that you gave it.',
    ...MARGIN_FIELD,
  },
  addCredit: {
    kind: 'tick',
    label: 'Keep the ratings that the file lacks',
    help: 'Otherwise the file replaces them all.',
  },
  historyYears: {
    kind: 'number',
    label: 'Term of the spreads',
    help: 'In a history: how long the bonds or swaps behind it run.',
    unit: 'years',
    min: 0.25,
    max: 30,
    placeholder: '5',
  },
  priceUnit: unitOf('Unit of the prices'),
  prepaymentUnit: unitOf('Unit of the prepayment rates'),
  incentiveUnit: unitOf('Unit of the incentives'),
  behaviour: {
    kind: 'choice',
    label: 'Start the fit from',
    help: 'From a preset, the fit finds the threshold, attention, the share who never refinance and the base prepayment speed. A rule alone fits one threshold for all.',
    choices: { ...PRESET_NAMES, threshold: 'The threshold rule alone', optimal: 'The optimal rule alone' },
  },
  termUnit: {
    kind: 'choice',
    label: 'Unit of the terms',
    help: 'Of terms that stand without one.',
    unsaid: SHOWN,
    choices: { months: 'Months', years: 'Years' },
  },
  rateUnit: unitOf('Unit of the rates'),
  rating: { kind: 'rating', label: 'Typical rating', help: 'Of the loans behind the table.' },
  termMonths: {
    ...WHOLE,
    label: 'Typical time left',
    help: 'Of the loans behind the table.',
    unit: 'months',
    min: 24,
    max: 480,
    placeholder: '120',
  },
  amortization: {
    kind: 'choice',
    label: 'Typical repayment',
    help: 'Of the loans behind the table.',
    unsaid: 'The usual one (annuity)',
    choices: named(AMORTIZATIONS),
  },
};
