import { quoted } from '../../../../src-engine/errors.ts';
import { assume } from '../../../../src-engine/loans/assumptions.ts';
import type { LoanRow } from '../../../../src-engine/loans/loan.ts';
import { type Findings, listed } from '../findings.ts';
import type { TapeContext, TapeOptions } from '../options.ts';

/** One of a tape's ratings or grades. */
export interface Grade {
  readonly grade: string;
  readonly loans: number;
  /** The market's rating that was taken for it, if any. */
  readonly rating: string | undefined;
}

const AGENCY_RATING = /^(AAA|AA|A|BBB|BB|B|CCC)\s?[-+−–]?$/;
const MOODYS = new Map(Object.entries({ AAA: 'AAA', AA: 'AA', A: 'A', BAA: 'BBB', BA: 'BB', B: 'B', CAA: 'CCC' }));

export function isAgencyRating(text: string): boolean {
  return letterGrade(text, true) !== undefined;
}

/** The whole letter grade of BBB+, or of Baa1 where the scale is Moody's: A1 and B2 alone may be a lender's own. */
function letterGrade(grade: string, isMoodys: boolean): string | undefined {
  const upper = grade.toUpperCase();
  return AGENCY_RATING.exec(upper)?.[1] ?? (isMoodys ? MOODYS.get(upper.replace(/[123]$/, '')) : undefined);
}

/** Gives the loans the market's ratings for their grades: as the user mapped them, else by name or by letter grade. */
export function applyGrades(
  rows: readonly LoanRow[],
  options: TapeOptions,
  { ratings }: TapeContext,
  findings: Findings,
): Grade[] {
  const counts = new Map<string, number>();
  for (const { loan } of rows)
    if (loan.rating !== undefined) counts.set(loan.rating, (counts.get(loan.rating) ?? 0) + 1);
  const mapped = new Map(options.grades?.map(([grade, rating]) => [grade.toUpperCase(), rating]));
  const named = (name: string | undefined): string | undefined =>
    ratings?.find((rating) => rating === name) ??
    ratings?.find((rating) => rating.toUpperCase() === name?.toUpperCase());
  const isMoodys = [...counts.keys()].some((grade) => /^(?:baa|ba|caa|aa)[123]$|^baa$/i.test(grade));
  const rounded: string[] = [];
  const grades = [...counts].map(([grade, loans]): Grade => {
    const chosen = mapped.get(grade.toUpperCase());
    if (chosen) return { grade, loans, rating: named(chosen) ?? chosen };
    const rating = named(grade) ?? named(letterGrade(grade, isMoodys));
    if (rating !== undefined && named(grade) === undefined) rounded.push(`${grade} as ${rating}`);
    return { grade, loans, rating };
  });
  const taken = new Map(grades.map(({ grade, rating }) => [grade, rating ?? grade]));
  for (const { loan } of rows) {
    if (loan.rating === undefined) continue;
    const grade = loan.rating.toUpperCase();
    loan.rating = taken.get(loan.rating);
    if (loan.rating?.toUpperCase() !== grade && loan.assumed?.rating === undefined)
      assume(loan, 'rating', mapped.get(grade) ? 'mappedGrade' : 'letterGrade');
  }

  const flag = '--grade GRADE=RATING';
  if (rounded.length > 0) findings.say(`Ratings were taken by their letter grade: ${listed(rounded)}.`, flag);
  const unknown = grades.filter(({ rating }) => rating === undefined).map(({ grade }) => quoted(grade));
  if (ratings && unknown.length > 0) {
    const alike = grades.filter(({ grade, rating }) => rating !== undefined && !mapped.has(grade.toUpperCase()));
    const doubt = ` If these are your own grades, map ${listed(alike.map(({ grade }) => quoted(grade)))} too, which were taken as the market’s ratings.`;
    findings.say(`The market has no rating for ${listed(unknown.sort())}.${alike.length > 0 ? doubt : ''}`, flag);
  }
  return grades.sort((a, b) => a.grade.localeCompare(b.grade, 'en', { numeric: true }));
}
