// A stated instalment follows from the amount, the rate and the term, so it shows what units those are in.
import { quoted } from '../../../../src-engine/errors.ts';
import { annuityPayment } from '../../../../src-engine/loans/coupons/instalment.ts';
import type { Row } from '../../table/table.ts';
import { Findings } from '../findings.ts';
import type { TapeOptions, Unit } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { Role } from '../roles.ts';
import { type ColumnReader, columnReaders, periodIn, termIn, valueIn } from './cell-readers.ts';

type Units = NonNullable<TapeOptions['units']>;

const ROWS_TRIED = 100;
/** Day counts and odd first periods move an instalment by up to this share. */
const TOLERANCE = 0.02;
/** This share of the rows must fit. */
const AGREEMENT = 0.8;

const RATE_UNITS: readonly Unit[] = ['percent', 'fraction', 'bp'];
/** What else may have been misread, in the order in which it is tried. */
const OTHER_UNITS: readonly Units[] = [
  {},
  { instalment: 'ones' },
  { termMonths: 'years' },
  { termMonths: 'months' },
  ...(['ones', 'thousands', 'millions'] as const).map((principal) => ({ principal })),
];

/** Whether a row's instalment is its annuity's, or its interest. Undefined if it lacks a figure. */
function fits(row: Row, readers: readonly ColumnReader[], ratesAYear: number): boolean | undefined {
  const figure = (role: Role): number => Number(valueIn(row, readers, role) ?? 0);
  const [principal, rate, instalment] = [figure('principal'), ratesAYear * figure('rate'), figure('instalment')];
  const months = figure('amortizationMonths') || termIn(row, readers);
  if (!principal || !rate || !instalment || !months) return undefined;
  const period = periodIn(row, readers);
  const [periodRate, count] = [(rate * period) / 12, months / period];
  const [annuity, interest] = [annuityPayment(principal, periodRate, count), principal * periodRate];
  // A payment of principal alone is near the annuity of any tiny rate, so the interest in it must fit too.
  const within = Math.min(TOLERANCE * annuity, 0.2 * (annuity - principal / count));
  return Math.abs(instalment - annuity) <= within || Math.abs(instalment - interest) <= TOLERANCE * interest;
}

/** The units under which the instalments fit, where there are any. If they fit only a rate per month, it asks. */
export function provenUnits(reading: Reading): Units | undefined {
  const { matches, options, findings } = reading;
  const rate = matches.get('rate');
  if (!matches.has('instalment') || !matches.has('principal') || rate === undefined) return undefined;
  const rows = reading.rows.slice(0, ROWS_TRIED);
  const isProven = (units: Units, ratesAYear = 1): boolean => {
    const trial = { ...options, units: { ...units, ...options.units } };
    const readers = columnReaders({ ...reading, rows, options: trial, findings: new Findings() });
    const verdicts = rows.flatMap((row) => fits(row, readers, ratesAYear) ?? []);
    return verdicts.length > 0 && verdicts.filter(Boolean).length >= AGREEMENT * verdicts.length;
  };
  const proven = OTHER_UNITS.flatMap((others) => RATE_UNITS.map((unit): Units => ({ ...others, rate: unit }))).find(
    (units) => isProven(units),
  );
  if (proven === undefined && options.units?.rate === undefined && isProven({}, 12)) {
    findings.ask({
      text: `The instalments fit only if ${quoted(rate.label)} is a rate per month. If it is, multiply it by 12 in the file.`,
      answers: [{ label: 'It is a yearly percentage', options: { units: { rate: 'percent' } } }],
    });
  }
  return proven;
}
