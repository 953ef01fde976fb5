import type { Letterhead } from '../../shared/letterhead.ts';

/** None without an officer. */
export function contactLine({ officer }: Letterhead = {}): string[] {
  return officer ? [`Your loan officer: ${officer}`] : [];
}

/** The bank's name comes last, since a footer that is too long loses its end. */
export function footerOf(
  document: string,
  { letterhead, madeUp }: { letterhead?: Letterhead; madeUp?: boolean },
): string {
  return [document, madeUp && 'Made-up sample', letterhead?.bank].filter(Boolean).join(' · ');
}
