/** By the user's clock. It dates offers and letters, and stands in for a valuation date where there is no market. */
export function todaysDate(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}
