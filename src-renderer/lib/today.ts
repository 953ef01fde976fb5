/** In UTC. It stands in for a valuation date where there is no market. */
export function todaysDate(): string {
  return new Date().toISOString().slice(0, 10);
}
