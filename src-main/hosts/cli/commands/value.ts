import { type Command, InvalidArgumentError, Option } from 'commander';
import { loanSchema } from '../../../../src-engine/loans/loan.ts';
import { valueBook } from '../../../jobs/valuation.ts';
import { addBookOptions, type BookOptions, runBook } from '../book-command.ts';

type Options = BookOptions & { readonly risk?: true; readonly price?: number; readonly cashFlows?: true };

function price(text: string): number {
  if (loanSchema.shape.marketPrice.safeParse(Number(text)).success) return Number(text);
  throw new InvalidArgumentError('It must be a price per 100, such as 98.5.');
}

export function define(command: Command): void {
  addBookOptions(command)
    .description('Value the loans of a tape')
    .option('--risk', 'add sensitivities and rate shocks')
    .option('--cash-flows', 'add the expected cash flows by month, and twelve months’ interest income')
    .option('--anchor', 'give each loan the extra margin at which it is worth its marketPrice')
    .addOption(
      new Option('--price <price>', 'add the option-adjusted spread of the book at this price per 100')
        .argParser(price)
        .implies({ risk: true }),
    )
    .action((tape: string, options: Options) =>
      runBook(tape, options, {
        async work(pool, request, control) {
          let book = await valueBook(pool, request, control);
          if (options.risk) {
            const { addRisk } = await import('../../../jobs/risk.ts');
            book = await addRisk(pool, { ...request, price: options.price }, book, control);
          }
          if (!options.cashFlows) return book;
          const { projectBook } = await import('../../../jobs/projection.ts');
          return { ...book, totals: { ...book.totals, ...(await projectBook(pool, request, control)) } };
        },
      }),
    );
}
