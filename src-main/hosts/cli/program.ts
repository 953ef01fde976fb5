import { Command, CommanderError } from 'commander';
import { InputError } from '../../../src-engine/errors.ts';
import { errorCode, errorMessage } from '../../errors.ts';
import { StoreError } from '../../store/trouble.ts';
import { VERSION } from '../../version.ts';
import { COMMANDS } from './commands.ts';
import { EXIT, notice } from './terminal.ts';

async function run(args: readonly string[]): Promise<void> {
  const program = new Command('loanwright')
    .description('Values loans with a prepayment option, offline.')
    .version(VERSION)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  // Only the command that is named is loaded, so that none pays for another's libraries.
  const named = COMMANDS.filter(({ name }) => name === args[0]);
  for (const { name, load } of named.length > 0 ? named : COMMANDS) (await load()).define(program.command(name));
  await program.parseAsync(args, { from: 'user' });
}

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError || error instanceof StoreError) {
    notice(error.message);
    return EXIT.badInput;
  }
  notice(`Loanwright had an internal error: ${errorMessage(error)}`);
  if (process.env.LOANWRIGHT_DEBUG) console.error(error);
  return EXIT.fault;
}

function onOutputError(error: Error): void {
  // A reader such as `head` has seen enough.
  if (errorCode(error) === 'EPIPE') process.exit();
  notice(`The output could not be written: ${error.message}`);
  process.exit(EXIT.badInput);
}

/** Sets the status, and leaves the process to end by itself: `process.exit` would cut off output that waits in a pipe. */
export async function runProgram(args: readonly string[]): Promise<void> {
  process.stdout.on('error', onOutputError);
  try {
    await run(args);
  } catch (error) {
    process.exitCode = statusAfter(error);
  }
}
