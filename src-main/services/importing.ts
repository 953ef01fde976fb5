import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../src-engine/errors.ts';
import { PRESETS } from '../../src-engine/loans/behaviour/presets.ts';
import type { Loan } from '../../src-engine/loans/loan.ts';
import { byKind, type Rejection } from '../../src-engine/loans/rejection.ts';
import type { Means } from '../api/context.ts';
import { tapeContext } from '../importers/tape/context.ts';
import { type TapeOptions, worthRemembering } from '../importers/tape/options.ts';
import type { JobControl } from '../jobs/task.ts';
import type { ReadTape, TapeSummary } from '../jobs/tasks/imports.ts';
import { changeLoans, type LoanChange } from '../store/loans.ts';
import { forgetMapping, recallMappings, rememberMapping } from '../store/mappings.ts';
import { getMarket } from '../store/markets.ts';
import { createPortfolio, getPortfolio, type Portfolio } from '../store/portfolios.ts';
import { getPreferences } from '../store/preferences.ts';
import { mapLoans } from './loan-lines.ts';

/** A file up to this size is read in a moment, so it need not wait behind a valuation. */
const SMALL_FILE_BYTES = 2 ** 21;

export interface ImportRequest {
  readonly portfolioId: number;
  /** The file. Its buffer moves to a worker. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly options: TapeOptions;
  /** Whether to add what was chosen for an earlier file with the same header. */
  readonly recall?: boolean;
  /** Puts the loans in a new portfolio of this name, with the other's market and assumptions. */
  readonly newPortfolio?: string;
  /** Deletes the portfolio's loans that the file does not bring. */
  readonly removeOthers?: boolean;
  /** Deletes only those of them that the file shows to be no longer outstanding. */
  readonly removeEnded?: boolean;
  /** Spares from `removeOthers` the loans whose rows have an error: they have not left the book. */
  readonly keepRejected?: boolean;
  /** The day as of which the file is read, where that is not the day of the portfolio's market. */
  readonly valuationDate?: string;
}

/** What importing would do to the portfolio's loans. */
export interface ImportPlan {
  readonly added: number;
  readonly changed: number;
  readonly unchanged: number;
  /** The portfolio's loans that the file does not bring. */
  readonly others: number;
  /** Those of `others` that the file has, but in a rejected row. */
  readonly othersRejected: number;
  /** Those of `othersRejected` that are no longer outstanding. */
  readonly othersEnded: number;
}

export interface ImportPreview extends TapeSummary {
  readonly plan: ImportPlan;
}

export interface Imported {
  readonly portfolioId: number;
  readonly change: LoanChange;
}

interface Arrival extends Omit<ReadTape, 'batches'> {
  readonly portfolio: Portfolio;
  readonly loans: readonly Loan[];
  readonly plan: ImportPlan;
  readonly otherIds: readonly string[];
  readonly endedIds: readonly string[];
}

/** Reads the file in a worker, and sets its loans against the portfolio's a batch at a time. */
async function arrive({ store, pool }: Means, request: ImportRequest, control: JobControl): Promise<Arrival> {
  const { portfolioId, bytes, options, recall, newPortfolio } = request;
  const portfolio = getPortfolio(store, portfolioId);
  const { marketId, currency, behaviour, revision } = portfolio;
  const market = marketId === null ? undefined : getMarket(store, marketId).market;
  const context = {
    ...tapeContext(market && { ...market, valuationDate: request.valuationDate ?? market.valuationDate }),
    currency,
    behaviour,
  };
  const held = new Map(
    newPortfolio === undefined
      ? await mapLoans(store, portfolioId, revision, ({ loan }) => [loan.id, JSON.stringify(loan)] as const)
      : [],
  );
  const { batches, ...read } = await pool.run(
    'imports',
    'read',
    { bytes, options, context, stored: held, memory: recall ? recallMappings(store) : new Map() },
    { ...control, transfer: [bytes.buffer], interactive: bytes.length <= SMALL_FILE_BYTES },
  );
  const loans: Loan[] = [];
  const counts = { added: 0, changed: 0, unchanged: 0 };
  for (const batch of batches) {
    for (const loan of JSON.parse(batch) as Loan[]) {
      const before = held.get(loan.id);
      counts[before === undefined ? 'added' : before === JSON.stringify(loan) ? 'unchanged' : 'changed']++;
      held.delete(loan.id);
      loans.push(loan);
    }
    await nextTurn();
  }
  const heldAmong = (rows: readonly Rejection[]): string[] =>
    [...new Set(rows.map(({ id }) => id))].filter((id) => held.has(id));
  const { rejected } = read.summary;
  const endedIds = heldAmong(byKind(rejected).ended);
  const plan = {
    ...counts,
    others: held.size,
    othersRejected: heldAmong(rejected).length,
    othersEnded: endedIds.length,
  };
  const kept = new Set(request.keepRejected ? heldAmong(byKind(rejected).errors) : []);
  return { ...read, portfolio, loans, plan, otherIds: [...held.keys()].filter((id) => !kept.has(id)), endedIds };
}

/** How a file reads, and what importing it would do. It stores nothing. */
export async function previewImport(means: Means, request: ImportRequest, control: JobControl): Promise<ImportPreview> {
  const { summary, plan } = await arrive(means, request, control);
  return { ...summary, plan };
}

/** Adds a file's loans, updates those whose id is known, and remembers how it was read: all of that, or nothing. */
export async function importTape(means: Means, request: ImportRequest, control: JobControl): Promise<Imported> {
  const { store } = means;
  const { portfolio, summary, headerKey, loans, otherIds, endedIds } = await arrive(means, request, control);
  const [question] = summary.questions;
  if (question) throw new InputError(question.text);
  if (loans.length === 0) throw new InputError('No row of the file could be read as a loan, so nothing was imported.');
  control.onProgress?.({ label: 'Saving the loans', done: 0, total: 0 });
  await nextTurn();
  control.signal?.throwIfAborted();
  return store.transaction(() => {
    const name = request.newPortfolio;
    if (name === undefined && getPortfolio(store, portfolio.id).revision !== portfolio.revision) {
      throw new InputError('The portfolio changed while the file was read, so nothing was imported. Try again.');
    }
    // The sample's borrowers are not the user's.
    const behaviour = portfolio.madeUp ? PRESETS[getPreferences(store).usualBehaviour] : portfolio.behaviour;
    const { id } =
      name === undefined ? portfolio : createPortfolio(store, { ...portfolio, name, behaviour, madeUp: false });
    const remove = request.removeOthers ? otherIds : request.removeEnded ? endedIds : [];
    const change = changeLoans(store, id, { put: loans, remove });
    const mapping = worthRemembering(summary.options);
    if (headerKey !== undefined && mapping) rememberMapping(store, headerKey, mapping);
    else if (headerKey !== undefined) forgetMapping(store, headerKey);
    return { portfolioId: id, change };
  })();
}
