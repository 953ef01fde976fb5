import { InputError, quoted } from '../../../../src-engine/errors.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { withPart } from '../../../../src-engine/market/parts.ts';
import { resolveMarket } from '../../../../src-engine/market/resolve.ts';
import { migrationReport } from '../../../analysis/migration-report.ts';
import { significant } from '../../../shared/parse/cell.ts';
import type { ImportedMigration } from './read-transitions.ts';
import { type Match, nearestRating } from './scale.ts';

/** The market's rating for a name in the matrix: the same name, one of its grades, or the nearest notch of that letter. */
function matchOf(name: string, { credit, grades = {} }: Market): Match {
  const ratings = Object.keys(credit);
  const mapped = Object.entries(grades).find(([grade]) => grade.toUpperCase() === name.toUpperCase())?.[1];
  const nearest = nearestRating(Object.hasOwn(credit, name) ? name : (mapped ?? name), ratings);
  if (nearest !== undefined) return nearest;
  throw new InputError(
    `The transition matrix has the rating ${quoted(name)}, for which the market has no credit curve: it has ` +
      `${ratings.slice(0, 12).join(', ') || 'none'}${ratings.length > 12 ? ' and more' : ''}. Add that rating, or rename it in the matrix.`,
    'migration',
  );
}

/**
 * The market with this matrix, under the market's rating names. Where several of the matrix's ratings meet in one, their
 * columns are added and the nearest one's row stands for all. The notes end with the model's repairs and errors.
 */
export function applyMigration(
  market: Market,
  imported: ImportedMigration,
  source: string,
): { market: Market; notes: string[] } {
  const matches = imported.migration.ratings.map((name, index) => ({ name, index, ...matchOf(name, market) }));
  const groups = [...new Set(matches.map(({ rating }) => rating))].map((rating) => {
    const members = matches.filter((match) => match.rating === rating);
    return {
      rating,
      members,
      nearest: members.reduce((best, match) => (match.distance < best.distance ? match : best)),
    };
  });
  const oneYear = groups.map(({ nearest }) => {
    const row = imported.migration.oneYear[nearest.index] ?? [];
    const pooled = groups.map(({ members }) => members.reduce((sum, { index }) => sum + (row[index] ?? 0), 0));
    return [...pooled.map((chance) => Math.min(significant(chance), 1)), ...row.slice(-1)];
  });
  const renamings = groups.flatMap(({ rating, members, nearest }) => {
    const names = members.map(({ name }) => name).join(', ');
    if (members.length > 1)
      return [`The matrix’s ${names} were pooled as the market’s ${rating}, with the row of ${nearest.name}.`];
    return names === rating ? [] : [`The matrix’s ${names} was taken as the market’s ${rating}.`];
  });

  const migration = { ratings: groups.map(({ rating }) => rating), oneYear };
  const migrating = withPart(
    market,
    'migration',
    { migration },
    [`${source}.`, ...imported.notes, ...renamings].join(' '),
  );
  return {
    market: migrating,
    notes: [...imported.notes, ...renamings, ...migrationReport(resolveMarket(migrating)).notes],
  };
}
