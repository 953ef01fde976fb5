import { plainText } from './parse/words.ts';

/** A test of whether a text holds every word of `search`, in any order and without regard to case or accents. */
export function matcher(search: string): (text: string) => boolean {
  const words = plainText(search).split(' ');
  return (text) => {
    const plain = plainText(text);
    return words.every((word) => plain.includes(word));
  };
}

/** How closely a name answers a search, the lower the closer: it is the search, starts with it, or neither. */
export function distance(name: string, search: string): number {
  const [plain, wanted] = [plainText(name), plainText(search)];
  return plain === wanted ? 0 : plain.startsWith(wanted) ? 1 : 2;
}
