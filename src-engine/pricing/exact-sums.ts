// Sums with no rounding error. They do not depend on the order of the loans, and a loan can be taken out of them again.

/** Each is a whole number of 2⁻⁶⁴ths. */
export type ExactSums = readonly bigint[];

const UNITS = 2 ** 64;

/** The sum over `items` of each of their `figures`. */
export function exactSums<Item>(items: readonly Item[], figures: (item: Item) => readonly number[]): ExactSums {
  const sums: bigint[] = [];
  for (const item of items)
    figures(item).forEach((figure, at) => (sums[at] = (sums[at] ?? 0n) + BigInt(Math.round(figure * UNITS))));
  return sums;
}

/** `sums`, without `gone` and with `come`. A list that is short ends in zeros. */
export function exchanged(sums: ExactSums, gone: ExactSums, come: ExactSums): ExactSums {
  const length = Math.max(sums.length, come.length);
  return Array.from({ length }, (_, at) => (sums[at] ?? 0n) - (gone[at] ?? 0n) + (come[at] ?? 0n));
}

/** Gives the sums one after another as numbers, and then zeros. */
export function readerOf(sums: ExactSums): () => number {
  let at = 0;
  return () => Number(sums[at++] ?? 0n) / UNITS;
}
