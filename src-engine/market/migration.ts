import { z } from 'zod';
import { between, InputError, quoted } from '../errors.ts';

export const MOST_RATINGS = 25;

/** How far a row may miss 100% through the rounding of its published figures. */
export const ROW_TOLERANCE = 0.005;

export const migrationSchema = z.strictObject({
  /** Keys of the market's `credit`, from best to worst. */
  ratings: z.array(z.string()).min(1).max(MOST_RATINGS),
  /** A row for each rating: the chances of each rating a year later, and last of default. Default's own row may follow. */
  oneYear: z.array(z.array(between(0, 1)).max(MOST_RATINGS + 1)).max(MOST_RATINGS + 1),
});

export type Migration = z.output<typeof migrationSchema>;

/** Checks the matrix against its ratings, and those against the keys of the market's `credit`. */
export function checkMigration({ ratings, oneYear }: Migration, credits: ReadonlyMap<string, unknown>): void {
  ratings.forEach((rating, index) => {
    const fault = !credits.has(rating) ? 'has no credit curve in the market' : 'is listed twice';
    if (!credits.has(rating) || ratings.indexOf(rating) < index) {
      throw new InputError(`The migration rating ${quoted(rating)} ${fault}.`, 'migration.ratings');
    }
  });
  const refuse = (message: string): never => {
    throw new InputError(message, 'migration.oneYear');
  };
  const size = ratings.length;
  if (oneYear.length !== size && !(oneYear.length === size + 1 && oneYear[size]![size] === 1)) {
    refuse(`migration.oneYear must have a row for each of its ${size} ratings, not ${oneYear.length} rows.`);
  }
  oneYear.forEach((row, index) => {
    const name = `The row for ${quoted(ratings[index] ?? 'default')} in migration.oneYear`;
    if (row.length === size) refuse(`${name} has no default column: it must end with the chance of default.`);
    if (row.length !== size + 1) refuse(`${name} must have ${size + 1} figures, default last, not ${row.length}.`);
    const sum = row.reduce((total, chance) => total + chance);
    if (Math.abs(sum - 1) > ROW_TOLERANCE) refuse(`${name} adds up to ${(sum * 100).toFixed(2)}%, not 100%.`);
  });
}
