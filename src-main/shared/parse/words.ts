/** Lower case, without accents, and with single spaces and plain dashes and apostrophes. */
export function plainText(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/[‐-―−]/g, '-')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .trim();
}

/** A name without regard to case, full-width letters or a closing full stop. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').toUpperCase().replace(/\.$/, '');
}

/** Makes a reader of words from each value's pattern, which must match a cell's whole `squeezed` text. */
export function vocabulary<Value>(
  patterns: readonly (readonly [Value, string])[],
): (text: string) => Value | undefined {
  const tests = patterns.map(([value, pattern]) => [value, new RegExp(`^(?:${pattern})$`)] as const);
  return (text) => {
    const squeezed = plainText(text).replace(/[^a-z\d]/g, '');
    return tests.find(([, test]) => test.test(squeezed))?.[0];
  };
}

export const readFlag = vocabulary([
  [true, 'y|yes|true|t|1|x|ja|j|wahr|oui|vrai'],
  [false, 'n|no|false|f|0|nein|falsch|non|faux'],
]);
