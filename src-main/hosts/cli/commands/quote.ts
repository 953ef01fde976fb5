import { type Command, Option } from 'commander';
import { quoteBook } from '../../../jobs/valuation.ts';
import { quotedBookReport } from '../../../reports/documents/returns.ts';
import { COPIES, type Copy, type Offer } from '../../../reports/documents/term-sheet/input.ts';
import { addBookOptions, type BookOptions, type BookTask, runBook } from '../book-command.ts';
import { addLetterheadOptions, type LetterheadOptions, offerOf } from '../letterhead.ts';

type Options = BookOptions & LetterheadOptions & { readonly termSheet?: Copy };

const wholeBook: BookTask['report'] = (_, input) => Promise.resolve(quotedBookReport(input));

function termSheetsAs(copy: Copy, offer: Offer): BookTask['report'] {
  return async (pool, input, control) => {
    const { termSheets } = await import('../../../services/term-sheets.ts');
    return termSheets(pool, { ...input, ...offer }, copy, control);
  };
}

export function define(command: Command): void {
  addBookOptions(command)
    .description('Solve the fair rate or spread of each loan of a tape, and its return on capital')
    .addOption(new Option('--term-sheet <copy>', 'make a term sheet for each loan instead').choices(COPIES));
  addLetterheadOptions(command).action(async (tape: string, options: Options) => {
    const offer = await offerOf(options);
    const report = options.termSheet ? termSheetsAs(options.termSheet, offer) : wholeBook;
    return runBook(tape, options, { work: quoteBook, report, rateOptional: true });
  });
}
