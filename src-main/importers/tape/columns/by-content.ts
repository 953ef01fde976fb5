import { quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { readClause } from '../../../shared/parse/clauses.ts';
import { currencyOf } from '../../../shared/parse/currencies.ts';
import { plainText } from '../../../shared/parse/words.ts';
import { readDayCount, readFrequency, readRateType, readRepayment } from '../cells/choices.ts';
import type { Findings } from '../findings.ts';
import { isAgencyRating } from '../loans/grades.ts';
import type { TapeOptions } from '../options.ts';
import { type Role, ROLES } from '../roles.ts';
import type { Column, Matches } from './columns.ts';

interface Sign {
  readonly role: Role;
  /** Whether a cell could be this role's. */
  readonly fits: (text: string) => unknown;
  /** What at least one cell must look like, since a letter or a digit fits many things. */
  readonly telling: RegExp;
}

const SIGNS: readonly Sign[] = [
  { role: 'rateType', fits: readRateType, telling: /^(?:float|variab|adjustable|revisable|arm$)/i },
  { role: 'currency', fits: (text) => currencyOf(plainText(text)), telling: /^[A-Z]{3}$/ },
  { role: 'dayCount', fits: readDayCount, telling: /[/ ]36[05]|act/i },
  { role: 'frequency', fits: readFrequency, telling: /quarter|semi|half|viertel|halb|mestriel/i },
  { role: 'amortization', fits: readRepayment, telling: /bullet|linear|only|^i\/?o$|endf|in fine/i },
  { role: 'prepayment', fits: readClause, telling: /^[a-z]{1,3}\d?\(\d+\)|^\d(?:[-/]\d){3}|^3-2-1$|yield maint/i },
  { role: 'rating', fits: isAgencyRating, telling: /^(?:BBB|BB|Baa)/i },
];

/** Headers whose cells look like a loan's terms but are something else's, or were its terms once. */
const ELSEWHERE =
  /reset|repric|review|compound|report|statement|financial|covenant|collateral|guarant|escrow|insur|tax|fee|income|rent|hedge|swap|prior|previous|country|sovereign/;

/** Gives a role that no header names to the one column whose cells can only be that role's. */
export function matchByContent(
  columns: readonly Column[],
  matches: Matches,
  { map = {} }: TapeOptions,
  findings: Findings,
): Matches {
  const all = new Map(matches);
  const taken = new Set(matches.values());
  for (const { role, fits, telling } of SIGNS) {
    if (all.has(role) || map[role] !== undefined) continue;
    const [column, rival] = columns.filter((some) => {
      if (taken.has(some) || ELSEWHERE.test(some.heading.words)) return false;
      const texts = some.sample.map(cellText);
      return texts.some((text) => telling.test(text)) && texts.filter(fits).length >= 0.8 * texts.length;
    });
    if (column === undefined || rival !== undefined) continue;
    all.set(role, column);
    taken.add(column);
    findings.say(
      `${quoted(column.label)} was taken for “${ROLES[role].label}” by what its cells hold.`,
      `--map ${role}=`,
    );
  }
  return all;
}
