import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { parseDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError, validated } from '../../../../src-engine/errors.ts';
import { type Market, MARKET_PARTS } from '../../../../src-engine/market/market.ts';
import { STALE_AFTER_DAYS } from '../../../../src-engine/market/parts.ts';
import { parseMarket } from '../../../../src-engine/market/resolve.ts';
import type { NamedSource } from '../../../importers/market/file.ts';
import {
  FILE_ROLES,
  type FileRole,
  FITTING_PATHS,
  localDate,
  type Place,
  type Reading,
  readingSchema,
} from '../../../importers/market/options.ts';
import { marketReport, prepaymentNote, rateSheetNote } from '../../../reports/documents/market.ts';
import { illustrativeWarning } from '../../../reports/documents/market-notes.ts';
import { readInput, readMarket } from '../files.ts';
import { addReadingFlags, flagOf, kebabCase } from '../market-flags.ts';
import { placeFlag, placesOf } from '../market-places.ts';
import {
  addOutputOptions,
  addSimulationOptions,
  another,
  deliverReport,
  type OutputOptions,
  settingsOf,
  type SimulationOptions,
} from '../options.ts';
import { notice } from '../terminal.ts';
import { withPool } from '../workers.ts';

type Files = Partial<Record<FileRole, NamedSource[]>>;

type MarketOptions = Partial<Record<FileRole | keyof Place, string[]>> &
  Reading &
  SimulationOptions &
  OutputOptions & { readonly from?: string; readonly grade?: string[] };

const FILE_HELP: Readonly<Record<FileRole, string>> = {
  curve: 'the risk-free curve; several files may make one',
  swaptions: 'at-the-money swaption volatilities, to calibrate to',
  credit: 'spreads, yields, CDS quotes or cumulative default rates, by rating or name',
  migration: 'a one-year rating transition matrix',
  spreadVolatility: 'a history of spreads, or prices of options on defaultable loans or rates',
  prepayments: 'observed prepayment rates by rate incentive, to fit a behaviour to',
  rateSheet: 'the bank’s current offers, to fit each rating’s margins to',
};

async function readFiles(options: MarketOptions): Promise<Files> {
  const files: Files = {};
  for (const role of FILE_ROLES) {
    for (const path of options[role] ?? [])
      (files[role] ??= []).push({ name: basename(path), source: await readInput(path) });
  }
  return files;
}

function withGrades(market: Market, pairs: readonly string[]): Market {
  const grades = pairs.map((pair) => {
    const [, grade, rating] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (grade === undefined || rating === undefined) throw new InputError(`--grade takes GRADE=RATING, not ${pair}.`);
    return [grade.trim(), rating.trim()] as const;
  });
  return grades.length === 0
    ? market
    : parseMarket({ ...market, grades: { ...market.grades, ...Object.fromEntries(grades) } });
}

/** Where a reader asks a question, this names the flag that answers it. */
function withFlag(error: unknown, files: Files): unknown {
  if (!(error instanceof InputError)) return error;
  const flag = flagOf(error.field) ?? placeFlag(error.field, files);
  return flag === undefined ? error : new InputError(`${error.message} See ${flag}.`);
}

async function build(options: MarketOptions, files: Files): Promise<void> {
  if (options.curve === undefined && options.from === undefined) {
    throw new InputError('Give a curve with --curve FILE, or a market to change with --from FILE.');
  }
  const base = options.from === undefined ? undefined : await readMarket(options.from);
  const request = {
    reading: validated(readingSchema, options, 'The options'),
    settings: settingsOf({ paths: FITTING_PATHS, ...options }),
    quoteSettings: settingsOf(options),
    base,
    usualDate: base?.valuationDate ?? localDate(),
    files,
    places: placesOf(options, files),
  };
  const built = await withPool(options, (pool, control) => pool.run('markets', 'build', request, control));
  const market = withGrades(built.market, options.grade ?? []);
  // Redirected output is a market file, so that `> market.json` works.
  const format = options.format ?? (options.out !== undefined ? undefined : process.stdout.isTTY ? 'table' : 'json');
  await deliverReport({ ...options, format }, marketReport(market));
  const changed = MARKET_PARTS.filter((part) => !market.illustrative?.includes(part));
  const sources = format === 'table' ? [] : changed.flatMap((part) => market.sources?.[part] ?? []);
  if (format !== 'table') {
    for (const text of sources) notice(text);
    if (market.fit)
      notice(
        `The fit misses by ${market.fit.rmsErrorBp.toFixed(2)} bp (root mean square), and by ${market.fit.maxErrorBp.toFixed(2)} bp at most.`,
      );
    for (const text of [...prepaymentNote(market), ...rateSheetNote(market)]) notice(text);
    for (const text of illustrativeWarning(market)) notice(text);
  }
  for (const text of built.notices) if (!sources.some((source) => source.includes(text))) notice(text);
  const age = parseDate(localDate()) - parseDate(market.valuationDate);
  if (age > STALE_AFTER_DAYS) notice(`The market is ${age} days old: values on it are as of ${market.valuationDate}.`);
}

export function define(command: Command): void {
  command.description('Build a market file from curves, volatilities and credit tables');
  for (const role of FILE_ROLES) command.addOption(new Option(`--${kebabCase(role)} <file...>`, FILE_HELP[role]));
  command
    .option('--sheet <name>', 'the first workbook’s sheet, or another’s as in credit=NAME; repeats', another)
    .option('--column <name>', 'the first file’s column or series, or another’s as in credit=NAME; repeats', another)
    .option('--from <file>', 'a market file to start from, in place of the illustrative one')
    .option('--grade <grade=rating...>', 'map a grade of your own to a rating');
  addReadingFlags(addOutputOptions(addSimulationOptions(command))).action(async (options: MarketOptions) => {
    const files = await readFiles(options);
    await build(options, files).catch((error: unknown) => {
      throw withFlag(error, files);
    });
  });
}
