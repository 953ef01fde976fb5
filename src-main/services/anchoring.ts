import { InputError } from '../../src-engine/errors.ts';
import { asStated } from '../../src-engine/loans/assumptions.ts';
import { parseLoan } from '../../src-engine/loans/loan.ts';
import type { Means } from '../api/context.ts';
import { anchorMargins } from '../jobs/anchor.ts';
import type { JobControl } from '../jobs/task.ts';
import { changeLoans, type LoanChange } from '../store/loans.ts';
import { getPortfolio } from '../store/portfolios.ts';
import { requestOf, runInputs } from './run-inputs.ts';

export interface AnchorRequest {
  /** By default, all of the portfolio's loans. */
  readonly ids?: readonly string[] | undefined;
  /** For the loans that have no `marketPrice`. Without it they stay as they are. */
  readonly price?: number | undefined;
}

export interface Anchored {
  readonly change: LoanChange;
  readonly anchored: number;
  /** The IDs of the loans that cannot be valued, or whose price no margin gives. */
  readonly failed: readonly string[];
}

/** Gives each loan the extra margin at which it is worth its price on the portfolio's market, as one change. */
export async function anchorPortfolio(
  { store, pool }: Means,
  id: number,
  { ids, price }: AnchorRequest,
  control: JobControl,
): Promise<Anchored> {
  const inputs = runInputs(store, getPortfolio(store, id));
  const [request, chosen] = [await requestOf(store, inputs), ids && new Set(ids)];
  const rows = request.rows.filter(
    ({ loan }) => (chosen?.has(loan.id) ?? true) && (loan.marketPrice ?? price) !== undefined,
  );
  if (rows.length === 0)
    throw new InputError(
      'None of the loans has a given price. Anchor again with one for them all, such as 100.',
      'price',
    );
  const priced = rows.map(({ row, loan }) => ({ row, loan: { ...loan, marketPrice: loan.marketPrice ?? price } }));
  const margins = await anchorMargins(pool, { ...request, rows: priced }, control);
  control.signal?.throwIfAborted();
  if (getPortfolio(store, id).revision !== inputs.revision) {
    throw new InputError('The portfolio has changed meanwhile, so no loan was anchored. Try again.');
  }
  const put = rows.flatMap(({ row, loan }) =>
    margins.has(row)
      ? parseLoan(asStated({ ...loan, extraMargin: margins.get(row) }, (field) => field === 'extraMargin'))
      : [],
  );
  const failed = rows.flatMap(({ row, loan }) => (margins.has(row) ? [] : loan.id));
  return { change: changeLoans(store, id, { put }), anchored: put.length, failed };
}
