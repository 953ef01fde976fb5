import { z } from 'zod';
import type { BookBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
import type { Loan } from '../../../src-engine/loans/loan.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { DATE_ORDERS } from '../../shared/parse/dates.ts';
import { DECIMAL_MARKS } from '../../shared/parse/numbers.ts';
import { STATUS_READINGS } from '../../shared/parse/statuses.ts';
import { ALIASES, type Role, ROLE_NAMES, ROLES } from './roles.ts';

/** What a column's bare numbers may count, by the kind of the column. */
export const UNITS = {
  percent: ['percent', 'fraction', 'bp'],
  months: ['months', 'years'],
  money: ['ones', 'thousands', 'millions', 'billions', 'cents'],
  frequency: ['per-year', 'months'],
} as const;
export type Unit = (typeof UNITS)[keyof typeof UNITS][number];

/** The units that a role's bare numbers may be in. */
export function unitsFor(role: Role): readonly Unit[] {
  const kind = role === 'frequency' ? role : ROLES[role].kind;
  return kind in UNITS ? UNITS[kind as keyof typeof UNITS] : [];
}

const text = z.string().max(2000);

export const MOST_STATUSES = 1000;

function withoutAliases(record: unknown): unknown {
  if (typeof record !== 'object' || record === null || Array.isArray(record)) return record;
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [ALIASES.get(name) ?? name, value]));
}

function byRole<Value>(value: z.ZodType<Value>): z.ZodOptional<z.ZodType<Partial<Record<Role, Value>>>> {
  return z.preprocess(withoutAliases, z.partialRecord(z.enum(ROLE_NAMES), value)).optional();
}

/** What the user has settled about a tape. Whatever is left out is decided from the file, or asked. */
export const tapeOptionsSchema = z.object({
  /** A name, or a number counted from 1. */
  sheet: text.optional(),
  /** 0 if the file has no header. */
  headerRow: z.int().min(0).optional(),
  /** Each field's column, by header or by letter; empty for none. */
  map: byRole(text),
  /** Columns that hold no term of a loan, whatever their headers suggest. */
  ignore: z.array(text).max(2000).optional(),
  /** Values for the rows that lack them, written as in a cell. */
  set: byRole(text),
  units: byRole(z.enum(Object.values(UNITS).flat())),
  /** Pairs of the tape's own grade and the rating to take for it. */
  grades: z
    .array(z.tuple([text, text]))
    .max(1000)
    .optional(),
  /** Pairs of the tape's own status and how to read it. */
  statuses: z
    .array(z.tuple([text, z.enum(STATUS_READINGS)]))
    .max(MOST_STATUSES)
    .optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  /** Whether Excel has swapped day and month in a workbook's real dates. */
  swappedDates: z.boolean().optional(),
  /** Of a panel with a row for each loan and month, keeps each loan's latest. */
  latestRows: z.boolean().optional(),
});

export type TapeOptions = z.output<typeof tapeOptionsSchema>;

/** `options`, with `more` laid over them. */
export function withOptions(options: TapeOptions, more: TapeOptions): TapeOptions {
  const merged = { ...options, ...more };
  for (const key of ['map', 'set', 'units'] as const) {
    if (options[key] && more[key]) Object.assign(merged, { [key]: { ...options[key], ...more[key] } });
  }
  if (options.ignore && more.ignore) merged.ignore = [...new Set([...options.ignore, ...more.ignore])];
  if (options.statuses && more.statuses) merged.statuses = [...new Map([...options.statuses, ...more.statuses])];
  return merged;
}

/** The options that will also hold for next month's file; undefined if there are none. */
export function worthRemembering(options: TapeOptions): TapeOptions | undefined {
  const { map, ignore, units, grades, statuses, dateOrder, decimalMark, latestRows } = options;
  const fills = Object.entries(options.set ?? {}).filter(([name, value]) => name !== 'asOf' && value !== '');
  const set = fills.length > 0 ? Object.fromEntries(fills) : undefined;
  const lasting = { map, ignore, set, units, grades, statuses, dateOrder, decimalMark, latestRows };
  return Object.values(lasting).some((value) => value !== undefined) ? lasting : undefined;
}

/** What the loans are read for. */
export interface TapeContext {
  /** The valuation date, `YYYY-MM-DD`: the day on which a current balance is outstanding. */
  readonly today: string;
  /** Loans in any other are rejected. */
  readonly currency?: string;
  /** The market's ratings and grades. */
  readonly ratings?: readonly string[];
  /** The market's own indices. */
  readonly indices?: Market['indices'];
  /** Whether loans may lack a rate, as they may for a quote. */
  readonly rateOptional?: boolean;
  /** Where the tape goes into a portfolio: the loan that is already there under an id. */
  readonly storedLoan?: (id: string) => Loan | undefined;
  /** That portfolio's behaviour. */
  readonly behaviour?: BookBehaviour;
  /** Called now and then with the rows done. It may throw to stop the work. */
  readonly onProgress?: (done: number, total: number) => void;
}
