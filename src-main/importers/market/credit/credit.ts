import type { Points } from '../../../../src-engine/calibration/bootstrap.ts';
import {
  type CreditQuotes,
  hazardsOfCds,
  hazardsOfDefaults,
  hazardsOfSpreads,
} from '../../../../src-engine/calibration/hazards.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { groupBy } from '../../../../src-engine/group-by.ts';
import { type Credit, USUAL_MEAN_REVERSION, USUAL_RECOVERY } from '../../../../src-engine/market/credit.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import type { ResolvedMarket } from '../../../../src-engine/market/resolve.ts';
import { cellText, significant } from '../../../shared/parse/cell.ts';
import { nameKey } from '../../../shared/parse/words.ts';
import { isBlank } from '../../table/table.ts';
import { onlySheet } from '../choose.ts';
import { largest, median, readFigures, readFractions, shareUnit, unitIn, withValues } from '../figures.ts';
import {
  choiceIn,
  dateIn,
  type Imported,
  labelsOf,
  listed,
  type NamedSource,
  naming,
  nearestDate,
  otherDateNotice,
  sheetsOf,
  wordsOf,
} from '../file.ts';
import { withoutKeys } from '../keyed-quotes.ts';
import { gradeOf } from '../migration/scale.ts';
import type { CreditKind, Reading, Unit } from '../options.ts';
import { tenorYears } from '../tenors.ts';
import { type CreditCell, type CreditLayout, creditLayout } from './credit-layouts.ts';

type Figure = CreditCell & { readonly value: number };

const GOVERNMENT =
  /^(govt?|government|govies|treasury|treasuries|tsy|ust|sovereign|risk ?free|bund|gilts?|benchmark)\b/;
const DEFAULTED = /^(d|sd|def|default|defaulted)$/i;
const SPECULATIVE = /^(bb?[-+]?|ba?[123]?|ccc.*|caa.*)$/i;

const KIND_WORDS: readonly (readonly [CreditKind, RegExp])[] = [
  ['cds', /\b(cds|cdx|itraxx|default swaps?)\b/],
  ['spreads', /\b(spreads?|oas|baml[ch]0a\w+(?<!ey))\b/],
  ['defaults', /\b(cumulative|defaults?|pds?|ausfall\w*)\b/],
  ['yields', /\byields?\b/],
];

const METHODS: Readonly<Record<CreditKind, readonly [figures: string, method: string]>> = {
  spreads: ['Spreads', 'each is (1 − recovery) times the average default rate to its tenor'],
  yields: ['Yields', 'each, less the government’s, is (1 − recovery) times the average default rate to its tenor'],
  cds: ['CDS spreads', 'bootstrapped with quarterly premiums'],
  defaults: ['Cumulative default rates', 'they are historical, and carry no risk premium'],
};

const isGovernment = ({ name }: CreditCell): boolean => GOVERNMENT.test(wordsOf(name));
const described = (cell: CreditCell): CreditCell & { what: string } => ({
  ...cell,
  what: `The ${cell.tenor === undefined ? '' : `${cell.tenor} `}figure of ${quoted(cell.name)}`,
});

function byName<Item extends CreditCell>(items: readonly Item[]): Map<string, Item[]> {
  return groupBy(items, ({ name }) => name);
}

/** "bb" at one tenor and "BB" at another are one rating. Two spellings at the same tenor are two names. */
function withOneSpelling(cells: readonly CreditCell[]): CreditCell[] {
  const spellings = groupBy(cells, ({ name }) => nameKey(name));
  return [...spellings.values()].flatMap((some) => {
    const isOne = new Set(some.map(({ tenor }) => tenor)).size === some.length;
    // Capitals sort first.
    const [name = ''] = some.map((cell) => cell.name).sort();
    return isOne ? some.map((cell) => ({ ...cell, name })) : some;
  });
}

/** With speculative grades in it, a table that passes 100 is in basis points, and one that multiplies with time is of defaults. */
function kindBySize(cells: readonly CreditCell[]): CreditKind | undefined {
  if (!cells.some(({ name }) => SPECULATIVE.test(name))) return undefined;
  const figures = withValues(
    cells,
    readFigures(cells.map(described)).map(({ value }) => value),
  );
  if (figures.some(({ value }) => value > 100)) return 'spreads';
  const growth = [...byName(figures).values()].map((row) => (row.at(-1)?.value ?? 0) / (row[0]?.value ?? 0) || 0);
  return Math.min(...growth) > 1.2 && median(growth.sort((a, b) => a - b)) > 4 ? 'defaults' : undefined;
}

/** Whether a table is by rating or speaks of credit, and so is no curve or note that happens to have its shape. */
export function looksLikeCredit({ cells, heading }: CreditLayout, words: string): boolean {
  const kind = choiceIn(`${heading} ${words}`, KIND_WORDS);
  return (
    (kind !== undefined && kind !== 'yields') ||
    cells.some(({ name, recovery }) => gradeOf(name) !== undefined || !isBlank(recovery))
  );
}

function kindOf({ heading }: CreditLayout, cells: readonly CreditCell[], words: string): CreditKind {
  const named = choiceIn(heading, KIND_WORDS) ?? choiceIn(words, KIND_WORDS);
  const isCds =
    named === 'spreads' ? choiceIn(words, KIND_WORDS) === 'cds' : named === undefined && /\bticker\b/.test(words);
  const overGovernment = cells.some((cell) => isGovernment(cell) && !/^0*[.,]?0*%?$/.test(cellText(cell.cell)));
  const kind = isCds ? 'cds' : overGovernment && named !== 'cds' ? 'yields' : (named ?? kindBySize(cells));
  if (kind !== undefined) return kind;
  throw new InputError(
    'It does not show what its figures are. Say whether they are spreads, yields, CDS spreads or cumulative default rates.',
    'creditKind',
  );
}

function unitBySize(kind: CreditKind, sizes: readonly number[]): Unit {
  if (kind === 'defaults') return shareUnit(sizes);
  if (largest(sizes) < 0.3) return 'fraction';
  if (kind === 'cds') return 'bp';
  if (kind === 'yields' || largest(sizes) < 30) return 'percent';
  if (median(sizes) > 10) return 'bp';
  throw new InputError(
    `Spreads from ${sizes[0] ?? 0} to ${largest(sizes)} do not show their unit: say what it is.`,
    'creditUnit',
  );
}

function overGovernment(figures: readonly Figure[]): Figure[] {
  const government = new Map(figures.filter(isGovernment).map(({ tenor, value }) => [tenor, value]));
  if (government.size === 0) {
    throw new InputError(
      'These are all-in yields, not spreads, and there are no government yields to take from them: add those under “Govt”.',
    );
  }
  return figures
    .filter((figure) => !isGovernment(figure))
    .map((figure) => {
      const base = government.get(figure.tenor);
      if (base === undefined) throw new InputError(`The government yield at ${String(figure.tenor)} is missing.`);
      return { ...figure, value: figure.value - base };
    });
}

function recoveriesOf(cells: readonly CreditCell[], givesLoss = false): Map<string, number> {
  const entries = cells
    .filter(({ recovery }) => !isBlank(recovery))
    .map(({ name, recovery }) => ({ name, cell: recovery, what: `The recovery of ${quoted(name)}` }));
  return new Map(
    withValues(entries, readFractions(entries, shareUnit).values).map(({ name, what, value }) => {
      const recovery = givesLoss ? significant(1 - value) : value;
      if (recovery < 0 || recovery >= 1) throw new InputError(`${what} must be from 0% to below 100%.`);
      return [name, recovery];
    }),
  );
}

function pointsOf(kind: CreditKind, name: string, figures: readonly Figure[]): Points {
  if (name === '' || name === '__proto__' || name.length > 200) {
    throw new InputError(
      name === '' ? 'A row has figures but no rating or name.' : `${quoted(name)} cannot be a rating’s name.`,
    );
  }
  const points = figures
    .map(({ tenor, value }): Points[number] => [tenor ?? (kind === 'defaults' ? '1Y' : '5Y'), value])
    .sort(([a], [b]) => tenorYears(a) - tenorYears(b));
  const twice = points.find(([tenor], index) => tenor === points[index + 1]?.[0]);
  if (twice !== undefined)
    throw new InputError(`${quoted(name)} is there twice${figures[0]?.tenor ? ` for ${twice[0]}` : ''}.`);
  return points;
}

function hazardsOf(kind: CreditKind, { today, discount }: ResolvedMarket, quotes: CreditQuotes): Points {
  if (kind === 'cds') return hazardsOfCds(today, discount, quotes);
  return (kind === 'defaults' ? hazardsOfDefaults : hazardsOfSpreads)(today, quotes);
}

/** Each rating's or name's default curve, from spreads, yields, CDS quotes or cumulative default rates. */
export function importCredit(
  source: NamedSource,
  reading: Reading,
  resolved: ResolvedMarket,
): Promise<Imported<Market['credit']>> {
  const [file, { currency }] = [source.name, resolved.market];
  return naming(file, async () => {
    const tables = (await sheetsOf(source)).flatMap((whole) => {
      const { sheet, notices } = withoutKeys(whole, 'credit', currency);
      const layout = creditLayout(sheet.rows, reading, resolved.today, { column: source.column, currency });
      return layout?.cells.length ? [{ sheet, layout, notices, labels: labelsOf(file, sheet, layout.firstRow) }] : [];
    });
    const ofCredit = tables.filter(({ layout, sheet }) => looksLikeCredit(layout, wordsOf(sheet.name)));
    const named = ofCredit.filter(({ layout, sheet }) =>
      choiceIn(`${layout.heading} ${wordsOf(sheet.name)}`, KIND_WORDS),
    );
    const likely = [named, ofCredit].find(({ length }) => length > 0) ?? tables;
    const date = nearestDate(
      likely.flatMap(({ sheet }) => dateIn(sheet.name) ?? []),
      resolved.today,
    );
    const found = onlySheet(
      likely.filter(({ sheet }) => dateIn(sheet.name) === date),
      'credit figures',
    );
    if (found === undefined) {
      throw new InputError(
        'No credit table was found. It needs ratings or names, each with a spread, or with figures by tenor.',
      );
    }
    const { layout, labels } = found;
    const defaulted = layout.cells.filter(
      ({ name, cell }) => DEFAULTED.test(name) && /^(inf|∞|100\b|1$)/i.test(cellText(cell)),
    );
    const horizon = reading.creditHorizon ?? Infinity;
    const cells = withOneSpelling(
      layout.cells.filter((cell) => !defaulted.includes(cell) && tenorYears(cell.tenor ?? '1D') <= horizon + 0.01),
    );
    if (cells.length === 0) throw new InputError(`It has no figures up to ${horizon} years.`, 'creditHorizon');

    const kind = reading.creditKind ?? kindOf(layout, cells, labels.words);
    const unit =
      reading.creditUnit ??
      unitIn(layout.heading) ??
      unitIn(labels.words.replace(/\b(recovery|lgd)( rate)? (%|pct)/g, ''));
    const read = readFractions(cells.map(described), (sizes) => unit ?? unitBySize(kind, sizes));
    const figures = withValues(cells, read.values);
    const recoveries = recoveriesOf(cells, layout.givesLoss);
    const rows = [...byName(kind === 'yields' ? overGovernment(figures) : figures)];
    const credit = rows.map(([name, row]): [string, Credit] => {
      const recovery = recoveries.get(name) ?? reading.recovery ?? USUAL_RECOVERY;
      const hazard = hazardsOf(kind, resolved, { name, points: pointsOf(kind, name, row), recovery });
      return [
        name,
        { hazard, recovery, volatility: 0, meanReversion: USUAL_MEAN_REVERSION, margin: reading.margin ?? 0 },
      ];
    });

    const [what, method] = METHODS[kind];
    const assumed = reading.recovery === undefined && rows.some(([name]) => !recoveries.has(name));
    return {
      value: Object.fromEntries(credit),
      source: `${what} from ${file}${horizon < Infinity ? `, up to ${horizon} years` : ''}: read ${read.reading}; ${method}.`,
      notices: [
        ...found.notices,
        ...(layout.notices ?? []),
        ...(kind === 'defaults'
          ? [
              'Historical default rates carry no risk premium, so loans will look worth more than the market would pay. Add a margin to make up for it.',
            ]
          : []),
        ...(assumed ? [`Where ${file} gives no recovery, it is taken to be ${USUAL_RECOVERY * 100}%.`] : []),
        ...(defaulted.length > 0
          ? [
              `${listed([...byName(defaulted).keys()].map(quoted))} is default itself, not a rating to lend at, and is left out.`,
            ]
          : []),
        ...otherDateNotice('credit figures', layout.date ?? labels.date, resolved.today),
      ],
    };
  });
}
