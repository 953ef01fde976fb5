import type { BookBehaviour } from '../../src-engine/loans/behaviour/book.ts';
import { DEFAULT_BEHAVIOUR } from '../../src-engine/loans/behaviour/presets.ts';
import type { ShockSizes } from '../../src-engine/market/shocks.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src-engine/monte-carlo/settings.ts';
import { NotFoundError } from '../errors.ts';
import { now, type Store } from './store.ts';

export const MOST_NAME_LENGTH = 200;

/** What the user chooses for a portfolio. */
export interface PortfolioChoices {
  readonly name: string;
  readonly currency: string;
  /** Null while it has none, or its market is deleted. */
  readonly marketId: number | null;
  /** For the loans that state none. */
  readonly behaviour: BookBehaviour;
  readonly settings: Settings;
  /** Null for the currency's published set. */
  readonly shockSizes: ShockSizes | null;
}

export interface Portfolio extends PortfolioChoices {
  readonly id: number;
  /** A sample, which every screen and report marks as such. */
  readonly madeUp: boolean;
  /** Names the present state of its loans. Undoing a change brings back the revision before it. */
  readonly revision: number;
  readonly loanCount: number;
  readonly createdAt: string;
}

export type NewPortfolio = Pick<Portfolio, 'name' | 'currency'> & Partial<PortfolioChoices & Pick<Portfolio, 'madeUp'>>;

interface PortfolioRow extends Omit<Portfolio, 'behaviour' | 'settings' | 'shockSizes' | 'madeUp'> {
  readonly behaviour: string;
  readonly settings: string;
  readonly shockSizes: string | null;
  readonly madeUp: number;
}

const SELECT = `
  SELECT id, name, currency, behaviour, settings, shock_sizes AS shockSizes, made_up AS madeUp, revision,
    created_at AS createdAt,
    (SELECT id FROM markets WHERE id = market_id AND deleted_at IS NULL) AS marketId,
    (SELECT count(*) FROM loans INDEXED BY current_loans
      WHERE portfolio_id = portfolios.id AND until_change IS NULL) AS loanCount
  FROM portfolios WHERE deleted_at IS NULL`;
const GONE = 'That portfolio no longer exists.';

function fromRow(row: PortfolioRow): Portfolio {
  return {
    ...row,
    behaviour: JSON.parse(row.behaviour) as BookBehaviour,
    settings: JSON.parse(row.settings) as Settings,
    shockSizes: row.shockSizes === null ? null : (JSON.parse(row.shockSizes) as ShockSizes),
    madeUp: row.madeUp === 1,
  };
}

function toRow({ name, currency, marketId, behaviour, settings, shockSizes }: PortfolioChoices): object {
  return {
    name,
    currency,
    marketId,
    behaviour: JSON.stringify(behaviour),
    settings: JSON.stringify(settings),
    shockSizes: shockSizes && JSON.stringify(shockSizes),
  };
}

export function listPortfolios(store: Store): Portfolio[] {
  return store.prepare<[], PortfolioRow>(`${SELECT} ORDER BY name COLLATE NOCASE, id`).all().map(fromRow);
}

export function getPortfolio(store: Store, id: number): Portfolio {
  const row = store.prepare<[number], PortfolioRow>(`${SELECT} AND id = ?`).get(id);
  if (row === undefined) throw new NotFoundError(GONE);
  return fromRow(row);
}

/** Whether the store has ever held a portfolio, even one that is long deleted. */
export function hasHadPortfolios(store: Store): boolean {
  return store.prepare("SELECT 1 FROM sqlite_sequence WHERE name = 'portfolios'").get() !== undefined;
}

export function createPortfolio(store: Store, portfolio: NewPortfolio): Portfolio {
  const usual = { marketId: null, behaviour: DEFAULT_BEHAVIOUR, settings: DEFAULT_SETTINGS, shockSizes: null };
  const { lastInsertRowid } = store
    .prepare(
      `INSERT INTO portfolios (name, currency, market_id, behaviour, settings, shock_sizes, made_up, created_at)
       VALUES (:name, :currency, :marketId, :behaviour, :settings, :shockSizes, :madeUp, :createdAt)`,
    )
    .run({ ...toRow({ ...usual, ...portfolio }), madeUp: portfolio.madeUp ? 1 : 0, createdAt: now() });
  return getPortfolio(store, Number(lastInsertRowid));
}

export function updatePortfolio(store: Store, id: number, changes: Partial<PortfolioChoices>): Portfolio {
  store
    .prepare(
      `UPDATE portfolios SET name = :name, currency = :currency, market_id = :marketId, behaviour = :behaviour,
         settings = :settings, shock_sizes = :shockSizes WHERE id = :id`,
    )
    .run({ ...toRow({ ...getPortfolio(store, id), ...changes }), id });
  return getPortfolio(store, id);
}

/** Deletes a portfolio with its loans and runs, or undoes that. */
export function setPortfolioDeleted(store: Store, id: number, deleted: boolean): void {
  const { changes } = store
    .prepare('UPDATE portfolios SET deleted_at = ? WHERE id = ?')
    .run(deleted ? now() : null, id);
  if (changes === 0) throw new NotFoundError(GONE);
}
