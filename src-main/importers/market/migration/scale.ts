// The agencies' rating names, placed on one scale so that `CCC/C`, `Caa-C` and `CCC` are known for the same grade.

const LETTERS = [
  ['AAA'],
  ['AA'],
  ['A'],
  ['BBB', 'BAA'],
  ['BB', 'BA'],
  ['B'],
  ['CCC', 'CAA'],
  ['CC', 'CA'],
  ['C'],
] as const;
const NOTCHES = new Map([
  ['+', -1],
  ['1', -1],
  ['(HIGH)', -1],
  ['2', 0],
  ['-', 1],
  ['3', 1],
  ['(LOW)', 1],
]);

/** From this letter grade down, tables pool the grades in ways of their own. */
export const POOLED_FROM = 6;

export interface Grade {
  /** 0 for AAA, 1 for AA, and so on. */
  readonly letter: number;
  /** Rises as the rating worsens, by 1 a notch. */
  readonly rank: number;
}

/** Undefined for a name on no agency's scale. A range, such as `CCC to C`, counts as its best grade. */
export function gradeOf(name: string): Grade | undefined {
  const tidy = name.toUpperCase().replace(/[−–—]/g, '-').replace(/\s/g, '');
  const [, letters, notch = '2'] =
    /^([ABC]{1,3})([-+123]|\(HIGH\)|\(LOW\))?(?:(?:[-/,]|TO)C[AC]*)*(?:(?:&|AND|OR)(?:BELOW|LOWER))?$/.exec(tidy) ?? [];
  const letter = LETTERS.findIndex((spellings: readonly string[]) => spellings.includes(letters ?? ''));
  return letter < 0 ? undefined : { letter, rank: 3 * letter + (NOTCHES.get(notch) ?? 0) };
}

/** Equal for two spellings of one rating. */
export function ratingKey(name: string): string {
  const grade = gradeOf(name);
  return grade === undefined ? name.toUpperCase().replace(/\s+/g, ' ') : `grade ${grade.rank}`;
}

export interface Match {
  readonly rating: string;
  /** In notches. */
  readonly distance: number;
}

/** The one of `ratings` that has this name, or else the nearest notch of its letter. */
export function nearestRating(name: string, ratings: readonly string[]): Match | undefined {
  const same =
    ratings.find((other) => other === name) ?? ratings.find((other) => other.toUpperCase() === name.toUpperCase());
  if (same !== undefined) return { rating: same, distance: 0 };
  const grade = gradeOf(name);
  return ratings
    .flatMap((rating) => {
      const other = gradeOf(rating);
      if (grade === undefined || other === undefined) return [];
      const alike = Math.min(other.letter, POOLED_FROM) === Math.min(grade.letter, POOLED_FROM);
      return alike ? [{ rating, distance: Math.abs(other.rank - grade.rank) }] : [];
    })
    .sort((a, b) => a.distance - b.distance)[0];
}
