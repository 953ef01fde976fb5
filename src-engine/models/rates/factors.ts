import type { Tenor } from './tenor.ts';

const BISECTIONS = 64;
/** An eigenvalue below this adds nothing that single precision could hold. */
const LEAST_EIGENVALUE = 1e-12;

/**
 * Solves Cv = λv from v₀ = 1 onwards, where Cᵢⱼ is the product of the `links` between i and j. Gives how often v, and
 * last the equation's miss at the far end, changes sign: that is the number of eigenvalues above λ.
 */
function shoot(links: readonly number[], eigenvalue: number, vector: Float64Array): number {
  // (Cv)ᵢ = before + after, with `before` the sum over j < i and `after` that over j ≥ i.
  let [before, after, entry, changes] = [0, eigenvalue, 1, 0];
  vector[0] = entry;
  for (const [i, link] of links.entries()) {
    before = (before + entry) * link;
    after = (after - entry) / link;
    const next = (before + after) / eigenvalue;
    if (next < 0 !== entry < 0) changes++;
    vector[i + 1] = entry = next;
    if (Math.abs(entry) > 1e100) [before, after, entry] = [before / 1e100, after / 1e100, entry / 1e100];
  }
  return changes + (after - entry < 0 !== entry < 0 ? 1 : 0);
}

/**
 * The leading eigenvectors of exp(−decay·|Tᵢ − Tⱼ|), each times the root of its eigenvalue, with rows scaled to length 1.
 * Every factor lifts the first forward. The matrix's structure gives each in O(N); a general solver would take longer
 * than valuing a small book.
 */
export function factorDirections(tenor: Tenor, factors: number, decay: number): number[][] {
  const size = tenor.accruals.length;
  if (factors === 1) return tenor.accruals.map(() => [1]);
  const links = tenor.accruals.slice(0, -1).map((accrual) => Math.exp(-decay * accrual));
  const columns = Array.from({ length: factors }, (_, factor) => {
    const vector = new Float64Array(size);
    let [low, high] = [LEAST_EIGENVALUE, size + 1];
    if (shoot(links, low, vector) <= factor) return vector.fill(0);
    for (let round = 0; round < BISECTIONS; round++) {
      const middle = Math.sqrt(low * high);
      if (shoot(links, middle, vector) > factor) low = middle;
      else high = middle;
    }
    const scale = Math.sqrt(low) / Math.hypot(...vector);
    return vector.map((entry) => entry * scale);
  });
  return tenor.accruals.map((_, i) => {
    const row = columns.map((column) => column[i]!);
    const length = Math.hypot(...row);
    return row.map((entry) => entry / length);
  });
}
