import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError, validated } from '../../../src-engine/errors.ts';
import { type Settings, settingsSchema } from '../../../src-engine/monte-carlo/settings.ts';
import {
  checkDestination,
  FILE_FORMATS,
  type FileFormat,
  PRINT_FORMATS,
  type PrintFormat,
  printReport,
  type Report,
  saveReport,
} from '../../reports/output.ts';
import { clearProgress, notice, showProgress } from './terminal.ts';

const MOST_WORKERS = 256;

export interface OutputOptions {
  readonly format?: PrintFormat;
  readonly out?: string;
  readonly csvLocale?: string;
}

export interface SimulationOptions {
  readonly paths?: number;
  readonly seed?: number;
  readonly workers?: number;
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function workerCount(text: string): number {
  const count = wholeNumber(text);
  if (count < 1 || count > MOST_WORKERS) throw new InvalidArgumentError(`It must be from 1 to ${MOST_WORKERS}.`);
  return count;
}

function regionalFormat(tag: string): string {
  try {
    if (Intl.NumberFormat.supportedLocalesOf(tag).length > 0) return tag;
  } catch {
    // A tag that is ill formed is refused as one that is unknown.
  }
  throw new InvalidArgumentError('It must be a known language tag such as de-DE.');
}

/** Adds `--paths`, `--seed` and `--workers`. */
export function addSimulationOptions(command: Command): Command {
  return command
    .option('--paths <count>', 'how many scenarios to simulate', wholeNumber)
    .option('--seed <number>', 'the seed of the random numbers', wholeNumber)
    .option('--workers <count>', 'how many threads to use (default: one for each core, up to 8)', workerCount);
}

export function settingsOf({ paths, seed }: SimulationOptions): Settings {
  return validated(settingsSchema, { paths, seed }, 'The simulation');
}

/** Adds `--format`, `--out` and `--csv-locale`. A wrong extension or folder is refused before any work is done. */
export function addOutputOptions(command: Command, formats: readonly FileFormat[] = FILE_FORMATS): Command {
  return command
    .addOption(new Option('--format <format>', 'what to print (default: table)').choices(PRINT_FORMATS))
    .option('--out <file>', `write a file instead: ${formats.map((name) => `.${name}`).join(', ')}`)
    .option(
      '--csv-locale <tag>',
      'write CSV as Excel expects it in a region, such as de-DE (default: commas and points)',
      regionalFormat,
    )
    .hook('preAction', async () => {
      const { format, out, csvLocale } = command.opts<OutputOptions>();
      if (csvLocale !== undefined && format !== 'csv' && !/\.csv$/i.test(out ?? '')) {
        throw new InputError('--csv-locale needs --format csv, or --out with a name that ends in .csv.');
      }
      if (out !== undefined) await checkDestination(out, formats);
    });
}

/** Writes `--out`, and prints `--format`; with neither, prints a table. */
export async function deliverReport({ format, out, csvLocale }: OutputOptions, content: Report): Promise<void> {
  const report = { ...content, csvLocale };
  if (out !== undefined) for (const text of await saveReport(report, out, showProgress)) notice(text);
  clearProgress();
  if (out === undefined || format !== undefined) await printReport(report, format ?? 'table', process.stdout);
}

/** For an option that may be repeated. */
export function another(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}
