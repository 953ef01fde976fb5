import { type Heading, isIdleWord, isKnownWord } from './header-words.ts';

/** The words that decide what a column holds, the likelier first where one abbreviation fits two. */
const KEY_WORDS = `original origination current principal balance amount interest rate maturity date term period number
  amortization balloon payment prepayment penalty lockout defeasance frequency status revolving fixed variable floating
  type code flag indicator description remaining outstanding disbursement liquidation`.split(/\s+/);

/** A word is shortened by cutting it off, as in "revol", or by dropping letters and all vowels, as in "amtn". */
function abbreviates(short: string, word: string): boolean {
  if (short.length >= 4 && word.startsWith(short)) return true;
  return /^[a-z][^aeiou\d]{2,9}$/.test(short) && new RegExp(`^${Array.from(short).join('.*')}`).test(word);
}

/** A header's words, with a guess at those that no list of spellings has. */
export function guessedWords({ words }: Heading): string[] {
  return words
    .split(' ')
    .map((word) =>
      isKnownWord(word) || isIdleWord(word) ? word : (KEY_WORDS.find((full) => abbreviates(word, full)) ?? word),
    );
}
