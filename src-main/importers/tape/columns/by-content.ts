import { quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import type { Matching } from '../reading.ts';
import { type Role, ROLES } from '../roles.ts';
import { type Column, type Matches } from './columns.ts';
import { saysNo } from './signs.ts';
import { isSettled, MOST_CODES, type Suspect, suspectsIn, unusualCell } from './suspects.ts';
import { TOPICS } from './topics.ts';

const ENDINGS: readonly Role[] = ['repaidOn', 'writtenOffOn'];

function marks({ cells }: Row, { index }: Column): boolean {
  return !isBlank(cells[index]) && !saysNo(cellText(cells[index]));
}

/** Whether a column marks only rows that have no balance, while other rows have one. */
function marksEmptyBalances({ rows, matches }: Matching, column: Column): boolean {
  const balance = matches.get('balance');
  if (balance === undefined) return false;
  const withBalance = rows.filter((row) => marks(row, balance));
  return (
    withBalance.length > 0 && withBalance.every((row) => !marks(row, column)) && rows.some((row) => marks(row, column))
  );
}

/** A date of repayment and its code mark the same rows, so either will do. Full columns tell nothing that way. */
function marksSameRows(rows: readonly Row[], a: Column, b: Column): boolean {
  return a === b || (rows.every((row) => marks(row, a) === marks(row, b)) && rows.some((row) => !marks(row, a)));
}

/** Gives a role that no header names to the one column whose cells, or whose words and cells, can only be that role's. */
export function matchByContent(matching: Matching): Matches {
  const matches = new Map(matching.matches);
  const now = { ...matching, matches };
  for (const topic of TOPICS) {
    const suspects = suspectsIn(now, topic).filter(({ sign }) => !isSettled(now, [sign.role]));
    const isOpen = !isSettled(now, topic.settledBy ?? []);
    const isSure = (suspect: Suspect): boolean => {
      const { sign, texts, fits, isPlain } = suspect;
      if (fits && sign.telling?.(texts)) return true;
      if (fits && suspect.isNamed && ENDINGS.includes(sign.role) && marksEmptyBalances(now, suspect.column))
        return true;
      // Any status can be read, since the user is asked about those that are not known.
      const isReadable = fits || (sign.role === 'status' && texts.length <= MOST_CODES);
      return isOpen && isPlain && isReadable && sign.trust !== undefined && unusualCell(suspect) !== undefined;
    };
    const sure = suspects.filter(isSure);
    for (const { sign, column } of sure) {
      const hasRival = sure.some(
        (other) => other.sign.role === sign.role && !marksSameRows(matching.rows, other.column, column),
      );
      if (hasRival || matches.has(sign.role) || [...matches.values()].includes(column)) continue;
      matches.set(sign.role, column);
      matching.findings.say(
        `${quoted(column.label)} was taken for “${ROLES[sign.role].label}” by what its cells hold.`,
        `--map ${sign.role}=`,
      );
    }
  }
  return matches;
}
