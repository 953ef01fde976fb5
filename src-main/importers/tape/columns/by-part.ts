// Headers that hold a known name among other words, such as "BorrowerRate" or "Senior loan - Note Date".
import { quoted } from '../../../../src-engine/errors.ts';
import type { Matching } from '../reading.ts';
import { type Role, ROLES } from '../roles.ts';
import { guessedWords } from './abbreviations.ts';
import { type Column, type Matches, suitsColumn, unusedColumns } from './columns.ts';
import { isIdleWord, meaningsOf } from './header-words.ts';
import { onlyUpdates, unmetNeeds } from './needs.ts';
import { ELSEWHERE } from './signs.ts';

interface Part {
  readonly role: Role;
  readonly column: Column;
  /** The header's other words. */
  readonly rest: string;
  readonly vague: boolean;
}

const MOST_WORDS = 9;

/** Words that leave a name's meaning as it is. */
const HARMLESS =
  /^(?:(?:borrower|customer|lender|bank|first|gross|total|actual|agreed|approved|offered|final|scheduled)(?: |$))*$/;
/** Words that make a name that of another figure or date. */
const CHANGING =
  /\b(?:default|penalty|late|floor|cap|ceiling|maximum|minimum|index|margin|spread|base|market|swap|treasury|exchange|fx|discount|recovery|loss|vacancy|occupancy|utili[sz]ation|growth|inflation|deposit|prepayment|payment|paid|repaid|cancell?ed|undisbursed|undrawn|accrued|arrears|due|last|next|average|monthly|daily|per|pm|only|amortization|lease|apprais\w*|property|birth|employment|application|servic\w*|remaining|fixed)\b/;

/** The longest names among a header's words that its cells suit. */
function partsOf(column: Column): Part[] {
  const words = guessedWords(column.heading);
  if (words.length > MOST_WORDS) return [];
  const parts = Array.from({ length: 2 ** words.length }, (_, subset) => {
    const isIn = (_word: string, at: number): boolean => (subset & (1 << at)) !== 0;
    const rest = words.filter((word, at) => !isIn(word, at) && !isIdleWord(word));
    const name = words.filter(isIn);
    // "Loan date" is a start, but "Loan status date" is not.
    const isBare = rest.length > 0 && name.every((word) => word === 'date' || word === 'amount' || isIdleWord(word));
    return meaningsOf(name).map(({ role, vague }) => ({ role, column, vague: vague || isBare, rest }));
  }).flat();
  const fewest = Math.min(...parts.map(({ rest }) => rest.length));
  return parts
    .filter(({ role, rest }) => rest.length === fewest && suitsColumn(role, column))
    .map((part) => ({ ...part, rest: part.rest.join(' ') }));
}

/** The one column for `role` among `parts`, if there is just one. */
function onlyPart(parts: readonly Part[], role: Role): Part | undefined {
  const [part, ...others] = parts.filter((some) => some.role === role);
  return others.every(({ column }) => column === part?.column) ? part : undefined;
}

/**
 * Meets the needs that no header names outright. The other words of such a header may be those of a whole group of
 * columns, which are then all taken.
 */
export function matchByPart(matching: Matching): Matches {
  const { options, findings } = matching;
  const matches = new Map(matching.matches);
  const needs = onlyUpdates(matching) ? [] : unmetNeeds(matching);
  const mapped = [...matches].filter(([role, { heading }]) => options.map?.[role] && heading.meanings.length === 0);
  if (needs.length + mapped.length === 0) return matches;
  const parts = unusedColumns(matching).flatMap(partsOf);
  const isFree = ({ role, column }: Part): boolean =>
    !matches.has(role) && options.map?.[role] === undefined && ![...matches.values()].includes(column);
  const isGroup = (rest: string): boolean =>
    new Set(parts.filter((part) => part.rest === rest && !part.vague).map(({ role }) => role)).size > 2;
  const isSure = ({ rest }: Part): boolean => HARMLESS.test(rest) || isGroup(rest);

  function takeGroup(rest: string | undefined): void {
    const group = parts.filter((part) => part.rest === rest);
    for (const part of group.sort((a, b) => Number(a.vague) - Number(b.vague)))
      if (
        isFree(part) &&
        onlyPart(
          group.filter(({ vague }) => vague === part.vague),
          part.role,
        )
      )
        matches.set(part.role, part.column);
  }

  for (const [role, column] of mapped) takeGroup(onlyPart(partsOf(column), role)?.rest);
  const likely = parts.filter(
    (part) => !CHANGING.test(part.rest) && !ELSEWHERE.test(part.rest) && (!part.vague || isSure(part)),
  );
  for (const { roles } of needs) {
    if (roles.some((role) => matches.has(role))) continue;
    const free = likely.filter(isFree);
    const [part] = [free.filter((one) => isSure(one) && !one.vague), free.filter(isSure), free].flatMap((some) =>
      roles.flatMap((role) => onlyPart(some, role) ?? []),
    );
    if (part === undefined) continue;
    const { role, column, rest } = part;
    matches.set(role, column);
    if (rest === '' || isGroup(rest)) takeGroup(rest);
    if (isSure(part)) continue;
    findings.doubt({
      text: `${quoted(column.label)} is taken for “${ROLES[role].label}”, although its header says more.`,
      answers: [
        { label: 'That is right', options: { map: { [role]: column.label } } },
        { label: 'It is something else', options: { ignore: [column.label] } },
      ],
    });
  }
  return matches;
}
