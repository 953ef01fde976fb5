// Splits the change between two valuations by cause, by valuing the loans again after each step from one to the other.
import { InputError } from '../../../src-engine/errors.ts';
import type { Loan, LoanRow } from '../../../src-engine/loans/loan.ts';
import { ratingNamed } from '../../../src-engine/market/resolve.ts';
import type { Cause, LoanCauses } from '../../shared/book/causes.ts';
import type { ScheduledPayments } from '../../../src-engine/pricing/passage-of-time.ts';
import { NO_CHANGE } from '../../../src-engine/pricing/risk/scenarios.ts';
import { CAUSE_WORDS } from '../../shared/labels/causes.ts';
import { VERSION } from '../../version.ts';
import { runPieces } from '../chunks.ts';
import type { Pool } from '../pool.ts';
import type { JobControl } from '../task.ts';
import type { MarketRequest } from '../tasks/valuation.ts';
import { piecesOf } from '../valuation.ts';
import { type Step, stepsBetween, type Versions } from './steps.ts';

/** A valuation as it was made. */
export interface Valued extends MarketRequest {
  readonly version: string;
  /** By ID. */
  readonly loans: ReadonlyMap<string, { readonly loan: Loan; readonly value: number }>;
}

export interface Attribution {
  readonly loans: readonly LoanCauses[];
  /** Of the loans that both valuations have. Making them is a part of the cause `time`. */
  readonly scheduled: ScheduledPayments;
  /** The steps after which some loans could not be valued. Their change is under the next cause that let them be. */
  readonly passedOver: readonly { readonly cause: Cause; readonly loans: number }[];
}

/** A loan on its way from the earlier valuation to the later. */
interface Walk extends Versions {
  readonly row: number;
  readonly result: LoanCauses;
  rolled: Loan;
  /** After the steps so far. */
  value: number;
}

/** By row. It lacks the rows that cannot be valued, which is all of them if the market's parts do not fit together. */
async function valuesOf(
  pool: Pool,
  label: string,
  basis: MarketRequest,
  rows: readonly LoanRow[],
  control: JobControl,
): Promise<Map<number, number>> {
  const found = new Map<number, number>();
  const scenarios = [{ change: NO_CHANGE, purpose: 'price' } as const];
  try {
    await runPieces(pool, label, piecesOf({ ...basis, rows }, pool.size), control, async (piece, own) => {
      const [result] = await pool.run('valuation', 'valueInScenarios', { ...piece, scenarios }, own);
      piece.rows.forEach(({ row }, at) => {
        const value = result?.values[at];
        if (value !== undefined && !Number.isNaN(value)) found.set(row, value);
      });
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return found;
}

function rowsOf(walks: readonly Walk[], loanOf: Step['loanOf']): LoanRow[] {
  return walks.map((walk) => ({ row: walk.row, loan: loanOf(walk) }));
}

/** Gives each loan the balance that its schedule has on `date`. */
async function roll(
  pool: Pool,
  earlier: MarketRequest,
  date: string,
  walks: readonly Walk[],
  control: JobControl,
): Promise<ScheduledPayments> {
  const scheduled = { principal: 0, interest: 0, drawn: 0 };
  if (date === earlier.market.valuationDate) return scheduled;
  const pieces = piecesOf({ ...earlier, rows: rowsOf(walks, ({ rolled }) => rolled) }, pool.size);
  const results = await runPieces(pool, 'Making the scheduled payments', pieces, control, (piece, own) =>
    pool.run('projections', 'roll', { ...piece, date }, own),
  );
  const rows = pieces.flatMap((piece) => piece.rows);
  results.flat().forEach((rolled, at) => {
    const walk = walks[rows[at]?.row ?? -1];
    if (rolled === undefined || walk === undefined) return;
    walk.rolled = { ...walk.rolled, balance: rolled.balance };
    scheduled.principal += rolled.principal;
    scheduled.interest += rolled.interest;
    scheduled.drawn += rolled.drawn;
  });
  return scheduled;
}

/**
 * Where another version made a valuation, the steps do not quite add up to the stored change. The rest is the change of
 * engine. If one version made both there is none, and each cause takes its share of what that version saw otherwise.
 */
function settle({ change, causes }: LoanCauses, isSameVersion: boolean): void {
  const parts = Object.entries(causes) as [Cause, number][];
  const rest = parts.reduce((left, [, part]) => left - part, change);
  const size = parts.reduce((sum, [, part]) => sum + Math.abs(part), 0);
  if (rest === 0) return;
  if (isSameVersion && size > 0)
    for (const [cause, part] of parts) causes[cause] = part + (rest * Math.abs(part)) / size;
  else causes.assumptions = (causes.assumptions ?? 0) + rest;
}

function matched(earlier: Valued, later: Valued): { loans: LoanCauses[]; walks: Walk[] } {
  const rated = ({ market }: Valued, loan: Loan): Loan => ({
    ...loan,
    rating: ratingNamed(market, loan.rating) ?? loan.rating,
    assumed: undefined,
  });
  const walks: Walk[] = [];
  const loans = [...new Set([...earlier.loans.keys(), ...later.loans.keys()])].map((id) => {
    const [was, is] = [earlier.loans.get(id), later.loans.get(id)];
    const change = (is?.value ?? 0) - (was?.value ?? 0);
    const causes = was && is ? {} : was ? { gone: change } : { added: change };
    const { borrower } = (is ?? was)?.loan ?? {};
    const result = { id, borrower, before: was?.value ?? null, after: is?.value ?? null, change, causes };
    if (was && is) {
      const versions = { rolled: rated(earlier, was.loan), later: rated(later, is.loan) };
      walks.push({ ...versions, row: walks.length, result, value: was.value });
    }
    return result;
  });
  return { loans, walks };
}

/** Every valuation is on the earlier one's random numbers, until the step that changes them. Loans are matched by ID. */
export async function attribute(pool: Pool, earlier: Valued, later: Valued, control: JobControl): Promise<Attribution> {
  const { loans, walks } = matched(earlier, later);
  if (earlier.version !== VERSION) {
    const rows = rowsOf(walks, ({ rolled }) => rolled);
    const values = await valuesOf(pool, 'Valuing the earlier run with this version', earlier, rows, control);
    for (const walk of walks) walk.value = values.get(walk.row) ?? walk.value;
  }
  const scheduled = await roll(pool, earlier, later.market.valuationDate, walks, control);

  const steps = stepsBetween(earlier, later)
    .map((step) => ({ ...step, touched: new Set(walks.filter(step.touches)) }))
    .filter(({ touched }) => touched.size > 0);
  const passedOver: { cause: Cause; loans: number }[] = [];
  for (const [at, { cause, basis, loanOf, touched }] of steps.entries()) {
    // A loan that no later step touches has arrived, and its value is stored.
    const rest = steps.slice(at + 1);
    const hasArrived = (walk: Walk): boolean => later.version === VERSION && !rest.some((one) => one.touched.has(walk));
    const due = [...touched].filter((walk) => !hasArrived(walk));
    const label = `Step ${at + 1} of ${steps.length}: ${CAUSE_WORDS[cause].label.toLowerCase()}`;
    const values = await valuesOf(pool, label, basis, rowsOf(due, loanOf), control);
    if (values.size < due.length) passedOver.push({ cause, loans: due.length - values.size });
    for (const walk of touched) {
      const value = (hasArrived(walk) ? walk.result.after : values.get(walk.row)) ?? walk.value;
      walk.result.causes[cause] = value - walk.value;
      walk.value = value;
    }
  }
  control.signal?.throwIfAborted();
  for (const { result } of walks) settle(result, earlier.version === later.version);
  return { loans, scheduled, passedOver };
}
