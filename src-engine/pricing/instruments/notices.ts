import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { migratingIndex } from '../../models/migration/stack.ts';

/** For a product that reads a rating's own spreads, in a market where that rating can change. */
export function migrationNotice(market: ResolvedMarket, credit: ResolvedCredit): string[] {
  if (migratingIndex(market, credit) < 0) return [];
  return ['The borrower’s spread follows the rating’s own curve and volatility: changes of rating are left out.'];
}
