/**
 * Rounds an amount in cents to a whole cent, halves away from zero. The nudge of a few units in the last place keeps a
 * true half, such as 1,000.50 × 0.01, from being lost to binary fractions.
 */
export function wholeCents(cents: number): number {
  const rounded = Math.floor(Math.abs(cents) * (1 + 4 * Number.EPSILON) + 0.5);
  return cents < 0 && rounded > 0 ? -rounded : rounded;
}

/** What is done to each amount of a schedule, in cents. */
export type Rounding = (cents: number) => number;

export function inCents(amount: number): number {
  return wholeCents(amount * 100);
}

export function roundMoney(amount: number): number {
  return inCents(amount) / 100;
}
