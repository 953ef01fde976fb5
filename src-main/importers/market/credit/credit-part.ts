import { quoted } from '../../../../src-engine/errors.ts';
import { type Credit, isStochastic } from '../../../../src-engine/market/credit.ts';
import { withoutMigration } from '../../../../src-engine/market/edits.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { withNote, withPart } from '../../../../src-engine/market/parts.ts';
import { resolveMarket } from '../../../../src-engine/market/resolve.ts';
import { listed, type NamedSource } from '../file.ts';
import { gradeOf, POOLED_FROM } from '../migration/scale.ts';
import type { BuiltMarket, StepContext } from '../step.ts';
import { importCredit } from './credit.ts';

const POOLED_GRADES = ['CCC', 'CC', 'C'];

/** Tables pool the lowest grades in a row such as `CCC/C`, which no loan is rated. */
function pooledGrades(names: readonly string[]): [grade: string, name: string][] {
  const pool = names.find((name) => gradeOf(name)?.letter === POOLED_FROM && /\/|to|below|lower|-c/i.test(name));
  return pool === undefined
    ? []
    : POOLED_GRADES.filter((grade) => !names.includes(grade)).map((grade) => [grade, pool]);
}

/** Takes away what refers to a rating that the market no longer has, and says what that was. */
function withoutLooseEnds(market: Market): BuiltMarket {
  const has = (name: string): boolean => Object.hasOwn(market.credit, name);
  const lost = Object.entries(market.grades ?? {}).filter(([, name]) => !has(name));
  const kept = Object.entries(market.grades ?? {}).filter(([grade, name]) => has(name) && !has(grade));
  const grades = [...pooledGrades(Object.keys(market.credit)), ...kept];
  const unrated = market.migration?.ratings.filter((rating) => !has(rating)) ?? [];
  return {
    market: {
      ...(unrated.length > 0 ? withoutMigration(market) : market),
      grades: grades.length > 0 ? Object.fromEntries(grades) : undefined,
    },
    notices: [
      ...(lost.length > 0
        ? [`The grades ${listed(lost.map(([grade]) => quoted(grade)))} have lost their ratings: map them again.`]
        : []),
      ...(unrated.length > 0 ? [`Rating migration is turned off, since the table lacks ${listed(unrated)}.`] : []),
    ],
  };
}

/** The market with the files' ratings and names. Those that it had of its own keep their margin and spread volatility. */
export async function withCredit(
  market: Market,
  files: readonly NamedSource[],
  { reading }: StepContext,
): Promise<BuiltMarket> {
  const resolved = resolveMarket(market);
  const own = market.illustrative?.includes('credit') ? undefined : resolved.credits;
  const credits = new Map<string, Credit>();
  const [sources, notices]: [string[], string[]] = [[], []];
  for (const file of files) {
    const imported = await importCredit(file, reading, resolved);
    const again = Object.keys(imported.value).filter(
      (name) => credits.has(name) || (reading.addCredit && resolved.credits.has(name)),
    );
    for (const [name, credit] of Object.entries(imported.value)) {
      const { volatility, meanReversion, margin, marginByTerm } = own?.get(name) ?? credit;
      const margins =
        reading.margin === undefined ? { margin, ...(marginByTerm && { marginByTerm }) } : { margin: reading.margin };
      credits.set(name, { ...credit, volatility, meanReversion, ...margins });
    }
    sources.push(imported.source);
    notices.push(
      ...imported.notices,
      ...(again.length > 0 ? [`${file.name} replaces the earlier figures of ${listed(again)}.`] : []),
    );
  }
  const [credit, source] = [Object.fromEntries(credits), sources.join(' ')];
  const tidy = withoutLooseEnds(
    reading.addCredit
      ? withNote({ ...market, credit: { ...market.credit, ...credit } }, 'credit', source)
      : withPart(market, 'credit', { credit }, source),
  );
  return { market: tidy.market, notices: [...notices, ...tidy.notices] };
}

/** Said once all files are in, since a later one may give the spreads their volatility. */
export function stillSpreadsNotice({ credit }: Market): string[] {
  if (Object.values(credit).some(isStochastic)) return [];
  return ['Spreads are taken never to move, which understates the prepayment option cost. Give them a volatility.'];
}
