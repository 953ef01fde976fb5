/** A page of the manual, by its file's name, and perhaps a heading on it. */
export type Topic = readonly [page: string] | readonly [page: string, heading: string];

/** What the manual says of the screen at an address. */
export function topicAt([screen, part, page]: readonly string[]): Topic {
  if (screen === 'first-steps') return ['month-end', 'the-first-month'];
  if (page === 'month-end') return ['month-end', 'the-next-month'];
  if (screen === 'data') return ['data'];
  if (screen === 'quote' || (screen === 'portfolios' && page !== undefined)) return ['guide', 'quote'];
  if (screen === 'markets' && part !== undefined) return ['markets'];
  return ['guide', screen ?? 'portfolios'];
}
