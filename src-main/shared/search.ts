import { plainText } from './parse/words.ts';

/** A test of whether a text holds every word of `search`, in any order and without regard to case or accents. */
export function matcher(search: string): (text: string) => boolean {
  const words = plainText(search).split(' ');
  return (text) => {
    const plain = plainText(text);
    return words.every((word) => plain.includes(word));
  };
}

/** How closely the best of some names answers `search`, the lower the closer: it is the search, starts with it, or neither. */
export function distanceFrom(search: string): (...names: string[]) => number {
  const wanted = plainText(search);
  return (...names) =>
    Math.min(...names.map(plainText).map((name) => (name === wanted ? 0 : name.startsWith(wanted) ? 1 : 2)));
}
