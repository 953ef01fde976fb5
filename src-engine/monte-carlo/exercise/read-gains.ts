import type { Reading } from '../components/path-store.ts';
import { COEFFICIENT_BYTES } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import type { IssuerPaths } from './problem.ts';

/** Fills `records` from the pair of coefficients `gain`, and from the pair `forward`. */
export function readGains(
  { store, rates, credit }: IssuerPaths,
  { step, split }: Reading,
  records: Address,
  gain: Address,
  forward: Address,
): void {
  for (let later = split > 0 ? 1 : 0; later >= 0; later--) {
    const rate = rates[step + later]!;
    const survival = credit?.[step + later];
    store.workspace.kernel.readGains({
      records,
      from: later ? 0 : split,
      to: later ? split : store.count,
      gain: gain + later * COEFFICIENT_BYTES,
      forward: forward + later * COEFFICIENT_BYTES,
      rates: rate.blocks,
      rateCount: rate.count,
      credit: survival?.blocks ?? 0,
      creditCount: survival?.count ?? 0,
    });
  }
}
