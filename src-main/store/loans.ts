import { InputError, quoted } from '../../src-engine/errors.ts';
import type { Loan, LoanRow } from '../../src-engine/loans/loan.ts';
import { NotFoundError } from '../errors.ts';
import { getPortfolio } from './portfolios.ts';
import { now, type Store } from './store.ts';

/** One step that can be undone. Removals come first. */
export interface LoanEdit {
  /** Each takes the place of the loan with its id, or joins at the end. */
  readonly put?: readonly Loan[];
  /** The ids of loans to delete. */
  readonly remove?: readonly string[];
}

export interface LoanChange {
  /** What `undoChange` takes; null if nothing changed. */
  readonly changeId: number | null;
  readonly added: number;
  readonly changed: number;
  readonly unchanged: number;
  readonly removed: number;
}

/** A loan as it is stored: its terms are JSON. */
interface Version {
  readonly row: number;
  readonly id: string;
  readonly loan: string;
}

const SELECT = 'SELECT row, loan_id AS id, loan FROM loans WHERE portfolio_id = ?';
const SELECT_CURRENT = `${SELECT} AND loan_id = ? AND until_change IS NULL`;
const AT_REVISION = 'since_change <= ? AND (until_change IS NULL OR until_change > ?)';
const ROWS_A_PAGE = 2000;

function toLoanRow({ row, loan }: Version): LoanRow {
  return { row, loan: JSON.parse(loan) as Loan };
}

/** The loans in their order: as they are, or as they were at `revision`. A loan keeps its row for life. */
export function listLoans(store: Store, portfolioId: number, revision?: number): LoanRow[] {
  const at = revision ?? getPortfolio(store, portfolioId).revision;
  return store
    .prepare<[number, number, number], Version>(`${SELECT} AND ${AT_REVISION} ORDER BY row`)
    .all(portfolioId, at, at)
    .map(toLoanRow);
}

function* pages<Row extends { readonly row: number }>(
  store: Store,
  selection: string,
  portfolioId: number,
  revision: number,
): Generator<Row[]> {
  const select = store.prepare<[number, number, number, number], Row>(
    `${selection} AND ${AT_REVISION} AND row > ? ORDER BY row LIMIT ${ROWS_A_PAGE}`,
  );
  for (let after: number | undefined = 0; after !== undefined;) {
    const page = select.all(portfolioId, revision, revision, after);
    yield page;
    after = page[ROWS_A_PAGE - 1]?.row;
  }
}

/** `listLoans` a page at a time, for a caller that must not hold up the window while it reads a large portfolio. */
export function* loanPages(store: Store, portfolioId: number, revision: number): Generator<LoanRow[]> {
  for (const page of pages<Version>(store, SELECT, portfolioId, revision)) yield page.map(toLoanRow);
}

export interface LoanName {
  readonly row: number;
  readonly id: string;
  /** Empty where the loan names none. */
  readonly borrower: string;
}

/** As `loanPages`, without the cost of reading the terms. */
export function loanNamePages(store: Store, portfolioId: number, revision: number): Generator<LoanName[]> {
  const names = `SELECT row, loan_id AS id, ifnull(loan ->> 'borrower', '') AS borrower FROM loans WHERE portfolio_id = ?`;
  return pages<LoanName>(store, names, portfolioId, revision);
}

/** The rows whose terms are not what they were at `revision`, new loans included. */
export function rowsChangedSince(store: Store, portfolioId: number, revision: number): number[] {
  return store
    .prepare<[number, number, number, number], number>(
      `SELECT row FROM loans AS present WHERE portfolio_id = ? AND until_change IS NULL AND since_change > ?
         AND NOT EXISTS (SELECT 1 FROM loans WHERE portfolio_id = present.portfolio_id AND row = present.row
           AND loan = present.loan AND ${AT_REVISION})
       ORDER BY row`,
    )
    .pluck()
    .all(portfolioId, revision, revision, revision);
}

/** The loans that are not the same at two revisions, as they were at each. */
export interface LoanDifference {
  readonly before: readonly LoanRow[];
  readonly after: readonly LoanRow[];
}

/** Undefined if the two lists would together hold more than `most` loans. */
export function loansDiffering(
  store: Store,
  portfolioId: number,
  before: number,
  after: number,
  most: number,
): LoanDifference | undefined {
  const select = store.prepare<number[], Version>(
    `${SELECT} AND ${AT_REVISION} AND NOT (${AT_REVISION}) ORDER BY row LIMIT ?`,
  );
  const only = (at: number, other: number): Version[] => select.all(portfolioId, at, at, other, other, most + 1);
  const [ended, started] = [only(before, after), only(after, before)];
  if (ended.length + started.length > most) return undefined;
  const without = (versions: Version[], others: Version[]): LoanRow[] => {
    const terms = new Map(others.map(({ row, loan }) => [row, loan]));
    return versions.filter(({ row, loan }) => terms.get(row) !== loan).map(toLoanRow);
  };
  return { before: without(ended, started), after: without(started, ended) };
}

export function loanAt(store: Store, portfolioId: number, revision: number, row: number): Loan | undefined {
  const version = store
    .prepare<[number, number, number, number], Version>(`${SELECT} AND ${AT_REVISION} AND row = ?`)
    .get(portfolioId, revision, revision, row);
  return version && toLoanRow(version).loan;
}

export function findLoan(store: Store, portfolioId: number, loanId: string): LoanRow | undefined {
  const version = store.prepare<[number, string], Version>(SELECT_CURRENT).get(portfolioId, loanId);
  return version && toLoanRow(version);
}

/** Ends the versions in some rows and starts others, as one change. */
function commit(store: Store, portfolioId: number, ended: readonly Version[], started: readonly Version[]): number {
  const { lastInsertRowid } = store
    .prepare(
      'INSERT INTO changes (portfolio_id, prior_revision, made_at) SELECT id, revision, ? FROM portfolios WHERE id = ?',
    )
    .run(now(), portfolioId);
  const changeId = Number(lastInsertRowid);
  const end = store.prepare(
    'UPDATE loans SET until_change = ? WHERE portfolio_id = ? AND row = ? AND until_change IS NULL',
  );
  const start = store.prepare(
    'INSERT INTO loans (portfolio_id, row, since_change, loan_id, loan) VALUES (?, ?, ?, ?, ?)',
  );
  for (const { row } of ended) end.run(changeId, portfolioId, row);
  for (const { row, id, loan } of started) start.run(portfolioId, row, changeId, id, loan);
  setRevision(store, portfolioId, changeId);
  return changeId;
}

function setRevision(store: Store, portfolioId: number, revision: number): void {
  store.prepare('UPDATE portfolios SET revision = ? WHERE id = ?').run(revision, portfolioId);
}

/** What an edit would do. Loans from `parseLoan` have their fields in one order, so equal terms are equal text. */
function plan(
  store: Store,
  portfolioId: number,
  { put = [], remove = [] }: LoanEdit,
): Omit<LoanChange, 'changeId'> & { ended: Version[]; started: Version[] } {
  getPortfolio(store, portfolioId);
  const current = store.prepare<[number, string], Version>(SELECT_CURRENT);
  const removing = new Set(remove);
  const ended = [...removing].flatMap((id) => current.get(portfolioId, id) ?? []);
  const removed = ended.length;
  const started: Version[] = [];
  const seen = new Set<string>();
  let lastRow =
    store.prepare<[number], number>('SELECT max(row) FROM loans WHERE portfolio_id = ?').pluck().get(portfolioId) ?? 0;
  for (const terms of put) {
    const { id } = terms;
    if (seen.has(id)) throw new InputError(`Two loans have the ID ${quoted(id)}.`, 'id');
    seen.add(id);
    const loan = JSON.stringify(terms);
    const before = removing.has(id) ? undefined : current.get(portfolioId, id);
    if (before?.loan === loan) continue;
    if (before) ended.push(before);
    started.push({ row: before?.row ?? ++lastRow, id, loan });
  }
  const changed = ended.length - removed;
  return { ended, started, added: started.length - changed, changed, unchanged: put.length - started.length, removed };
}

/** Applies all of an edit or none of it. */
export function changeLoans(store: Store, portfolioId: number, edit: LoanEdit): LoanChange {
  return store.transaction(() => {
    const { ended, started, ...counts } = plan(store, portfolioId, edit);
    const idle = ended.length + started.length === 0;
    return { changeId: idle ? null : commit(store, portfolioId, ended, started), ...counts };
  })();
}

/** Gives a portfolio that has never held a loan the present loans of another. */
export function copyLoans(store: Store, fromId: number, toId: number): void {
  commit(store, toId, [], store.prepare<[number], Version>(`${SELECT} AND until_change IS NULL`).all(fromId));
}

/** Puts back what a change touched, unless one of those loans has changed since. The undo is a change too, to redo with. */
export function undoChange(store: Store, portfolioId: number, changeId: number): number {
  return store.transaction(() => {
    const { revision } = getPortfolio(store, portfolioId);
    const prior = store
      .prepare<[number, number], number>('SELECT prior_revision FROM changes WHERE id = ? AND portfolio_id = ?')
      .pluck()
      .get(changeId, portfolioId);
    if (prior === undefined) throw new NotFoundError('That change can no longer be undone.');
    const versions = (column: 'since_change' | 'until_change'): Version[] =>
      store.prepare<[number, number], Version>(`${SELECT} AND ${column} = ?`).all(portfolioId, changeId);
    const [brought, ended] = [versions('since_change'), versions('until_change')];
    const left = new Map(brought.map((version) => [version.id, version]));
    const current = store.prepare<[number, string], Version>(SELECT_CURRENT);
    for (const { id } of [...brought, ...ended]) {
      const [is, was] = [current.get(portfolioId, id), left.get(id)];
      if (is?.loan !== was?.loan || is?.row !== was?.row) {
        throw new InputError(`That cannot be undone, because loan ${quoted(id)} has changed since.`);
      }
    }
    const undoId = commit(store, portfolioId, brought, ended);
    if (revision === changeId) setRevision(store, portfolioId, prior);
    return undoId;
  })();
}
