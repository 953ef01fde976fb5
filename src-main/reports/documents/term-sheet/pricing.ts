import { BEHAVIOUR_FIELDS } from '../../../../src-engine/loans/behaviour/fields.ts';
import type { ResolvedLoan } from '../../../../src-engine/loans/resolve.ts';
import { creditOf, resolveMarket } from '../../../../src-engine/market/resolve.ts';
import type { FairRates, Quote, QuoteAlternatives } from '../../../../src-engine/pricing/results.ts';
import { buildUpChart, chancesChart } from '../../../shared/charts/quote.ts';
import type { Formatter } from '../../../shared/format.ts';
import { BASIS_WORDS } from '../../../shared/labels/assumptions.ts';
import { type FigureName, FIGURES, PROBABILITY_CAVEAT } from '../../../shared/labels/figures.ts';
import { hurdleLevel } from '../../../shared/labels/hurdle-level.ts';
import { triggerInWords } from '../../../shared/labels/quote.ts';
import { fairFigures, limitLines } from '../../../shared/labels/rates.ts';
import { CAPITAL_CAVEAT } from '../../../shared/labels/returns.ts';
import { type StatementLine, valueStatement } from '../../../shared/labels/value-statement.ts';
import { grid, type Table } from '../../../shared/table.ts';
import { VERSION } from '../../../version.ts';
import type { Block, Fact } from '../../report.ts';
import { BEHAVIOUR_CAVEAT, behaviourInWords } from '../../../shared/labels/behaviour.ts';
import type { QuotedLoan, TermSheetInput } from './input.ts';
import { marked } from './terms.ts';

const FURTHER_FIGURES = ['standardError', 'expectedLife', 'migrationCost'] as const satisfies FigureName[];

type Alternative = FairRates & { readonly optionValue: number; readonly price: number };

function comparison(title: string, label: string, rows: readonly [string, Alternative][]): Table {
  const { fair } = fairFigures(rows[0]?.[1] ?? {});
  const figures = ([fair, 'optionValue', 'price'] as const).map(
    (name) => [FIGURES[name].label, FIGURES[name].unit] as const,
  );
  return grid(
    title,
    [[label, 'text'], ...figures],
    rows.map(([name, one]) => [name, one[fair] ?? 'None', one.optionValue, one.price]),
  );
}

function comparisons({ clauses, behaviours }: QuoteAlternatives): Block[][] {
  const ofClauses = comparison(
    'Under other clauses',
    'Clause',
    clauses.map((one) => [one.label, one]),
  );
  const ofBehaviours = comparison(
    'Under other behaviour',
    'Borrower',
    behaviours.map((one) => [one.name, one]),
  );
  return [
    [{ type: 'table', table: ofClauses }],
    [
      { type: 'table', table: ofBehaviours },
      { type: 'text', size: 'small', text: BEHAVIOUR_CAVEAT },
    ],
  ];
}

function assumptions(input: TermSheetInput, { terms }: ResolvedLoan, format: Formatter): Fact[] {
  const { market, settings } = input;
  const credit = creditOf(resolveMarket(market), terms.loan.rating);
  const { assumed, extraMargin } = terms.loan;
  const basis =
    BEHAVIOUR_FIELDS.map((field) => assumed?.[field]).find(Boolean) ?? (terms.defaults.behaviour && 'default');
  return [
    ['Valuation date', format(market.valuationDate, 'date')],
    ['Rating', marked(terms, 'rating', credit.name)],
    ['Recovery', marked(terms, 'recovery', format(terms.loan.recovery ?? credit.recovery, 'exactPercent'))],
    ['Margin', format(credit.marginTo(terms.maturity), 'percent')],
    ...(extraMargin ? [['Extra margin', marked(terms, 'extraMargin', format(extraMargin, 'percent'))] as const] : []),
    ['Behaviour', `${behaviourInWords(terms.behaviour, format)}${basis ? `, ${BASIS_WORDS[basis]}` : ''}`],
    ['Simulation', `${format(settings.paths, 'integer')} paths, seed ${settings.seed}`],
    ['Version', `Loanwright ${VERSION}`],
  ];
}

function rateInWords(quote: Quote, currency: string, format: Formatter): string {
  const [{ term, ...names }, { fairRateNote = '', surplus, upfrontFee }] = [fairFigures(quote), quote];
  const [fair, withoutOption, gap] = [quote[names.fair], quote[names.withoutOption], quote[names.gap]];
  if (fair == null || gap == null) return fairRateNote;
  const side = (amount: number): string => (amount < 0 ? 'below' : 'above');
  const without = withoutOption == null ? '' : `, or ${format(withoutOption, 'percent')} without prepayment`;
  return [
    `The fair ${term} is ${format(fair, 'percent')}${without}.`,
    `The loan’s ${term} is ${format(Math.abs(gap) * 1e4, 'integer')}\u00a0bp ${side(gap)} it, which leaves the loan`,
    `${currency}\u00a0${format(Math.abs(surplus), 'money')} ${side(surplus)} par${upfrontFee > 0 ? ', with the upfront fee' : ''}.`,
    fairRateNote,
  ].join(' ');
}

/** Empty for a market without the bank's assumptions. */
function returnInWords(quote: Quote, format: Formatter): string {
  const { returnOnCapital, hurdle, returnNote = '' } = quote;
  if (returnOnCapital == null || hurdle === undefined) return returnNote;
  const [{ term }, level] = [fairFigures(quote), hurdleLevel(quote)];
  return [
    `Its return on capital is ${format(returnOnCapital, 'percent')}, which ${returnOnCapital >= hurdle ? 'meets' : 'misses'}`,
    `the hurdle of ${format(hurdle, 'exactPercent')}${level === undefined ? '' : `; the hurdle ${term} is ${format(level, 'percent')}`}.`,
    CAPITAL_CAVEAT,
  ].join(' ');
}

/** An indexed loan's own figures. */
function floatingFacts(quote: Quote, currency: string, format: Formatter): Fact[] {
  const spread: Fact = [FIGURES.fairSpread.label, format(quote.fairSpread ?? 'None', 'percent')];
  const limits = limitLines(quote).map(({ label, value, asRate }): Fact => [
    label,
    `${currency} ${format(value, 'money')}, or ${format(asRate * 1e4, 'integer')} bp a year`,
  ]);
  return [...(quote.pricedBy === 'rate' ? [spread] : []), ...limits];
}

/** The page that only the lender sees. */
export function pricingBlocks(
  input: TermSheetInput,
  one: QuotedLoan,
  contract: ResolvedLoan,
  format: Formatter,
): Block[] {
  const { quote, alternatives } = one;
  const { currency } = input.market;
  const further = FURTHER_FIGURES.flatMap((name) =>
    quote[name] === undefined ? [] : { ...FIGURES[name], value: quote[name] },
  );
  const factOf = ({ label, unit, value, sign }: StatementLine): Fact => [
    sign ? `${sign} ${label}` : label,
    `${unit === 'money' ? `${currency} ` : ''}${format(value, unit)}${unit === 'years' ? ' years' : ''}`,
  ];
  const trigger = alternatives && triggerInWords(alternatives.trigger, (date) => format(date, 'date'));
  const buildUp: Block[] = quote.buildUp === null ? [] : [{ type: 'chart', chart: buildUpChart(quote.buildUp, quote) }];
  const chances: Block[] = [
    { type: 'chart', chart: chancesChart(quote) },
    { type: 'text', size: 'small', text: PROBABILITY_CAVEAT },
  ];
  return [
    {
      type: 'text',
      text: `${rateInWords(quote, currency, format).trim()} ${returnInWords(quote, format)}`,
    },
    {
      type: 'columns',
      columns: [
        [...buildUp, { type: 'facts', title: 'Further figures', facts: further.map(factOf) }],
        [
          {
            type: 'facts',
            title: 'Value',
            facts: [...valueStatement(quote).map(factOf), ...floatingFacts(quote, currency, format)],
          },
        ],
      ],
    },
    ...(alternatives ? [{ type: 'columns', columns: comparisons(alternatives) } as const] : []),
    {
      type: 'columns',
      columns: [
        chances,
        [
          { type: 'facts', title: 'Assumptions', facts: assumptions(input, contract, format) },
          { type: 'text', text: trigger ?? '' },
        ],
      ],
    },
    ...quote.notices.map((text): Block => ({ type: 'text', size: 'small', text })),
  ];
}
