import { formatDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import type { Compounding, FixedLeg } from '../../../../src-engine/market/conventions.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import type { DateOrder } from '../../../shared/parse/dates.ts';
import { isBlank, type Row } from '../../table/table.ts';
import type { DatedRow } from '../dated-rows.ts';
import { wordsOf } from '../file.ts';
import type { CurveKind } from '../options.ts';
import { readTenor, tenorText } from '../tenors.ts';

export interface TenorColumn {
  readonly index: number;
  readonly tenor: string;
}

/** Someone who publishes a history of curves, with dates down and tenors across, in percent. */
export interface Publisher {
  /** Names the figures in the market's sources. */
  readonly name: string;
  readonly currency: string;
  readonly kind: CurveKind;
  readonly compounding?: Compounding;
  readonly leg?: FixedLeg;
  readonly dateOrder?: DateOrder;
  /** Whether the words in and above the header show this publisher, where the columns' names alone do not. */
  readonly shownBy?: RegExp;
  /** The tenor of a column with this header. */
  tenorOf(header: string): string | undefined;
  /** Whether a row's figures stand too far left. */
  isShifted?(row: DatedRow, columns: readonly TenorColumn[]): boolean;
}

const coded =
  (...patterns: RegExp[]) =>
  (header: string): string | undefined => {
    const [, code] = patterns.map((pattern) => pattern.exec(header)).find((match) => match !== null) ?? [];
    return readTenor(code?.replace('_', '.'), 'Y');
  };

/** R01XX is one year, and R005X half a year. */
const bundesbank = (series: string) => (header: string) => {
  const [, years, tenths] = new RegExp(`\\.${series}\\..*\\.R(\\d\\d)([\\dX])X\\.(?!.*FLAGS)`, 'i').exec(header) ?? [];
  return years === undefined ? undefined : tenorText(Number(years) + (Number(tenths) || 0) / 10, 'Y');
};

/** When the Treasury began each of its later columns, and the years in which it had no 30-year bond. */
const FIRST_PUBLISHED = new Map([
  ['1M', '2001-07-31'],
  ['2M', '2018-10-16'],
  ['4M', '2022-10-19'],
  ['46D', '2025-02-18'],
]);
const NO_LONG_BOND = { from: '2002-02-19', to: '2006-02-08' };

/** Years pasted under a later year's header lack its new columns, so their figures stop short of the last. */
function isShiftedTreasuryRow({ date, cells }: DatedRow, columns: readonly TenorColumn[]): boolean {
  const filled = columns.filter(({ index }) => !isBlank(cells[index]));
  const last = columns.at(-1);
  if (last?.tenor !== '30Y' || filled.includes(last)) return false;
  const day = formatDate(date);
  if (filled.some(({ tenor }) => day < (FIRST_PUBLISHED.get(tenor) ?? ''))) return true;
  const unbroken = filled.at(-1) === columns[filled.length - 1];
  return unbroken && (day < NO_LONG_BOND.from || day > NO_LONG_BOND.to);
}

const TREASURY = { name: 'US Treasury par yields', currency: 'USD', kind: 'treasury', dateOrder: 'mdy' } as const;
const ZERO_RATES = { kind: 'zero', compounding: 'continuous', dateOrder: 'dmy' } as const;

export const PUBLISHERS: readonly Publisher[] = [
  {
    ...TREASURY,
    shownBy: /\b3 mo\b.* 6 mo 1 yr 2 yr 3 yr 5 yr 7 yr 10 yr\b/,
    tenorOf: (header) => readTenor(header),
    isShifted: isShiftedTreasuryRow,
  },
  // The Treasury's data feed, FRED, and the Federal Reserve's H.15 release.
  {
    ...TREASURY,
    tenorOf: coded(/BC_([\d_]+(?:MONTH|YEAR))$/i, /^DGS(\d+(?:MO)?)$/i, /RIFLGFC([MY]\d\d)_N\.B$/i),
  },
  {
    ...ZERO_RATES,
    name: 'Federal Reserve (Gürkaynak, Sack and Wright) zero rates',
    currency: 'USD',
    dateOrder: 'mdy',
    tenorOf: coded(/^SVENY(\d\d)$/i),
  },
  { ...ZERO_RATES, name: 'ECB spot rates', currency: 'EUR', tenorOf: coded(/(?:^|[._ ])SR_(\d+[YM](?:\d+M)?)\b/i) },
  { ...ZERO_RATES, name: 'Bundesbank zero rates', currency: 'EUR', compounding: 'annual', tenorOf: bundesbank('ZST') },
  {
    name: 'Bundesbank par yields',
    currency: 'EUR',
    kind: 'swap',
    leg: { frequency: 'annual', dayCount: '30E/360' },
    dateOrder: 'dmy',
    tenorOf: bundesbank('ZAR'),
  },
  {
    ...ZERO_RATES,
    name: 'Bank of England spot rates',
    currency: 'GBP',
    shownBy: /\buk (nominal|ois|commercial bank liability)\b.*\bspot curve\b.*\byears\b/,
    tenorOf: (header) => readTenor(header, 'Y'),
  },
];

/** Files that are downloaded beside a curve, often under the same name, and are not one. */
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [
    /\bweeks bank discount\b(?!.*\b10 yr\b)/,
    'These are Treasury bill rates, not a par yield curve: they are discount rates, and end at a year. Download the ' +
      '“Daily Treasury Par Yield Curve Rates”, which come under the same file name.',
  ],
  [
    /^date 5 yr 7 yr 10 yr 20 yr( 30 yr)?$|\b(tipsy\d\d|tc 10year|dfii10)\b|\buk implied (real|inflation)\b/,
    'These are real yields or inflation rates, from inflation-linked bonds. Loans need the nominal curve.',
  ],
  [
    /\bsv c ym (if|py) \d(?!.*\bsr \d)(?<!\bsr \d.*)/,
    'These are the ECB’s forward rates or par yields. Download its spot rates, whose keys end like SR_10Y.',
  ],
];

export function refuseLookAlikes(top: readonly Row[]): void {
  for (const { cells } of top) {
    const words = wordsOf(...cells.slice(0, 200).map((cell) => cellText(cell).slice(0, 300)));
    const [, cause] = LOOK_ALIKES.find(([pattern]) => pattern.test(words)) ?? [];
    if (cause !== undefined) throw new InputError(cause);
  }
}
