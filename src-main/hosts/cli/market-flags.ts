import { type Command, InvalidArgumentError, Option } from 'commander';
import { DAY_COUNTS } from '../../../src-engine/dates/day-count.ts';
import { BEHAVIOURS } from '../../../src-engine/loans/behaviour/fields.ts';
import { AMORTIZATIONS, FREQUENCIES } from '../../../src-engine/loans/fields.ts';
import { COMPOUNDINGS } from '../../../src-engine/market/conventions.ts';
import { RATE_MODELS } from '../../../src-engine/market/fits.ts';
import { CREDIT_KINDS, CURVE_KINDS, type Reading, SWAPTION_TYPES, UNITS } from '../../importers/market/options.ts';
import { UNITS as TAPE_UNITS } from '../../importers/tape/options.ts';
import { DATE_ORDERS } from '../../shared/parse/dates.ts';
import { readFigure, toFraction } from '../../shared/parse/numbers.ts';
import { wholeNumber } from './options.ts';

/** What a flag takes: one of a list, a value that a function reads, or nothing. */
type Takes = readonly string[] | ((text: string) => unknown) | undefined;

function share(text: string): number {
  const figure = readFigure(text, 'point');
  const value = figure && toFraction(figure, 'fraction');
  if (value === undefined) throw new InvalidArgumentError('Write it as 0.02, 2% or 200bp.');
  return value;
}

const FLAGS: Readonly<Record<keyof Reading, readonly [help: string, takes: Takes]>> = {
  date: ['the market’s date, as YYYY-MM-DD (default: the curve’s latest)', String],
  currency: ['such as USD, where the curve does not show it', (text) => text.toUpperCase()],
  dateOrder: ['how to read 01/02/2026', DATE_ORDERS],
  curveKind: ['what the curve’s figures are', CURVE_KINDS],
  curveUnit: ['their unit', UNITS],
  compounding: ['of zero rates (default: the publisher’s, or continuous)', COMPOUNDINGS],
  dayCount: ['of zero rates, or of the swaps’ fixed side', DAY_COUNTS],
  fixedFrequency: ['of the swaps’ fixed side', FREQUENCIES],
  swaptionType: ['what the volatilities are', SWAPTION_TYPES],
  swaptionUnit: ['their unit', UNITS],
  shift: ['of shifted lognormal volatilities, such as 2%', share],
  model: ['the rate model to fit (default: lmm)', RATE_MODELS],
  factors: ['of the forward-rate market model (default: 3)', wholeNumber],
  displacement: ['of that model: 0 is lognormal, and more is nearer to normal (default: 50%)', share],
  leastExpiryMonths: ['fit no swaption that expires sooner (default: 12)', wholeNumber],
  mostEndYears: ['fit no swaption whose swap ends later (default: 30)', wholeNumber],
  creditKind: ['what the credit figures are', CREDIT_KINDS],
  creditUnit: ['their unit', UNITS],
  creditHorizon: ['leave out credit figures beyond this many years', wholeNumber],
  recovery: ['where the credit table gives none (default: 40%)', share],
  margin: ['for funding, cost and liquidity, on each rating read (default: 0)', share],
  addCredit: ['keep the ratings that the credit table lacks', undefined],
  historyYears: ['the tenor of the spreads in a history (default: 5)', wholeNumber],
  priceUnit: ['of option prices, as shares of the notional', UNITS],
  prepaymentUnit: ['of the observed prepayment rates', UNITS],
  incentiveUnit: ['of their rate incentives', UNITS],
  behaviour: [
    'a preset to start their fit from, or a rule (default: threshold); and the preset of a rate sheet’s offers (default: professional)',
    BEHAVIOURS,
  ],
  rating: ['of the typical loan behind them (default: BBB, or the first)', String],
  termMonths: ['its remaining term (default: 120)', wholeNumber],
  amortization: ['how it repays (default: annuity)', AMORTIZATIONS],
  termUnit: ['of a rate sheet’s terms', TAPE_UNITS.months],
  rateUnit: ['of its rates', UNITS],
};

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The flag for a key of `Reading`; undefined for any other field. */
export function flagOf(field = ''): string | undefined {
  return Object.hasOwn(FLAGS, field) ? `--${kebabCase(field)}` : undefined;
}

/** Adds a flag for each thing that the user can say about the files. */
export function addReadingFlags(command: Command): Command {
  command.optionsGroup('How to read and fit the files:');
  for (const [field, [help, takes]] of Object.entries(FLAGS)) {
    const option = new Option(`${flagOf(field) ?? ''}${takes === undefined ? '' : ' <value>'}`, help);
    if (typeof takes === 'function') option.argParser(takes);
    else if (takes !== undefined) option.choices(takes);
    command.addOption(option);
  }
  return command;
}
