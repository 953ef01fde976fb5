import { plainText } from '../../../src-main/shared/parse/words.ts';
import type { Section } from './render.ts';

/** A word in a title counts as this many in the text, and so does any greater number of those. */
const TITLE_WEIGHT = 5;

/** The sections that have every word of `search`, in their text or titles. Those that have them most come first. */
export function searchManual(manual: readonly Section[], search: string): Section[] {
  const words = plainText(search).split(' ');
  const scored = manual.flatMap((section) => {
    const [titles, text] = [plainText(`${section.pageTitle} ${section.heading}`), plainText(section.text)];
    const scores = words.map(
      (word) => (titles.includes(word) ? TITLE_WEIGHT : 0) + Math.min(text.split(word).length - 1, TITLE_WEIGHT),
    );
    return scores.includes(0) ? [] : { section, score: scores.reduce((sum, score) => sum + score) };
  });
  return scored.sort((one, other) => other.score - one.score).map(({ section }) => section);
}
