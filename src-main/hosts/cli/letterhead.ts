import type { Command } from 'commander';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { InputError, validated } from '../../../src-engine/errors.ts';
import { readLogo } from '../../importers/logo/read-logo.ts';
import type { Offer } from '../../reports/documents/term-sheet/input.ts';
import { letterheadSchema } from '../../shared/letterhead.ts';
import { readInput } from './files.ts';

const FLAGS = ['bankName', 'officer', 'logo', 'expires'] as const;

export type LetterheadOptions = Partial<Readonly<Record<(typeof FLAGS)[number], string>>>;

export function addLetterheadOptions(command: Command): Command {
  return command
    .option('--bank-name <name>', 'head each term sheet with this name')
    .option('--logo <file>', 'and with this PNG or JPEG')
    .option('--officer <name>', 'name this loan officer on each term sheet')
    .option('--expires <date>', 'the last day on which the offers hold, as YYYY-MM-DD');
}

/** Checks the flags, so that the user hears of a fault before the long work. */
export async function offerOf(options: LetterheadOptions & { readonly termSheet?: string }): Promise<Offer> {
  const { bankName: bank, officer, logo, expires } = options;
  if (options.termSheet === undefined && FLAGS.some((flag) => options[flag] !== undefined)) {
    throw new InputError('--bank-name, --logo, --officer and --expires need --term-sheet.');
  }
  if (expires !== undefined) parseDate(expires, '--expires');
  const names = validated(letterheadSchema.partial(), { bank, officer }, 'The letterhead');
  return { letterhead: { ...names, logo: logo === undefined ? null : await readLogo(await readInput(logo)) }, expires };
}
