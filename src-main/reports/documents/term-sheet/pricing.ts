import type { ResolvedLoan } from '../../../../src-engine/loans/resolve.ts';
import { creditOf, resolveMarket } from '../../../../src-engine/market/resolve.ts';
import type { Quote, QuoteAlternatives } from '../../../../src-engine/pricing/results.ts';
import { buildUpChart, chancesChart } from '../../../shared/charts/quote.ts';
import type { Formatter } from '../../../shared/format.ts';
import { BASIS_WORDS } from '../../../shared/labels/assumptions.ts';
import { type FigureName, FIGURES, PROBABILITY_CAVEAT } from '../../../shared/labels/figures.ts';
import { BEHAVIOUR_CAVEAT, triggerInWords } from '../../../shared/labels/quote.ts';
import { type StatementLine, valueStatement } from '../../../shared/labels/value-statement.ts';
import { grid, type Table } from '../../../shared/table.ts';
import { VERSION } from '../../../version.ts';
import type { Block, Fact } from '../../report.ts';
import { behaviourInWords } from '../book/assumptions.ts';
import type { QuotedLoan, TermSheetInput } from './input.ts';
import { marked } from './terms.ts';

const FURTHER_FIGURES = ['standardError', 'expectedLife', 'migrationCost'] as const satisfies FigureName[];

function comparison(title: string, label: string, rows: readonly [string, number | null, number, number][]): Table {
  const figures = (['fairRate', 'optionValue', 'price'] as const).map(
    (name) => [FIGURES[name].label, FIGURES[name].unit] as const,
  );
  return grid(
    title,
    [[label, 'text'], ...figures],
    rows.map(([name, fairRate, ...rest]) => [name, fairRate ?? 'None', ...rest]),
  );
}

function comparisons({ clauses, behaviours }: QuoteAlternatives): Block[][] {
  const ofClauses = comparison(
    'Under other clauses',
    'Clause',
    clauses.map((one) => [one.label, one.fairRate, one.optionValue, one.price]),
  );
  const ofBehaviours = comparison(
    'Under other behaviour',
    'Borrower',
    behaviours.map((one) => [one.name, one.fairRate, one.optionValue, one.price]),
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
  const { behaviour, barrier, cpr } = terms.loan.assumed ?? {};
  const basis = behaviour ?? barrier ?? cpr ?? (terms.defaults.behaviour && 'default');
  return [
    ['Valuation date', format(market.valuationDate, 'date')],
    ['Rating', marked(terms, 'rating', credit.name)],
    ['Recovery', marked(terms, 'recovery', format(terms.loan.recovery ?? credit.recovery, 'exactPercent'))],
    ['Margin', format(credit.margin, 'percent')],
    ['Behaviour', `${behaviourInWords(terms, format)}${basis ? `, ${BASIS_WORDS[basis]}` : ''}`],
    ['Simulation', `${format(settings.paths, 'integer')} paths, seed ${settings.seed}`],
    ['Version', `Loanwright ${VERSION}`],
  ];
}

function rateInWords(
  { fairRate, fairRateWithoutOption, fairRateNote, rateGap, surplus, upfrontFee }: Quote,
  currency: string,
  format: Formatter,
): string {
  if (fairRate === null || rateGap === null) return fairRateNote ?? '';
  const side = (amount: number): string => (amount < 0 ? 'below' : 'above');
  return [
    `The fair rate is ${format(fairRate, 'percent')}, or ${format(fairRateWithoutOption, 'percent')} without the right to cancel.`,
    `The loan’s rate is ${format(Math.abs(rateGap) * 1e4, 'integer')}\u00a0bp ${side(rateGap)} it, which leaves the loan`,
    `${currency}\u00a0${format(Math.abs(surplus), 'money')} ${side(surplus)} par${upfrontFee > 0 ? ', with the upfront fee' : ''}.`,
    fairRateNote ?? '',
  ].join(' ');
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
  const buildUp: Block[] = quote.buildUp === null ? [] : [{ type: 'chart', chart: buildUpChart(quote.buildUp) }];
  const chances: Block[] = [
    { type: 'chart', chart: chancesChart(quote) },
    { type: 'text', size: 'small', text: PROBABILITY_CAVEAT },
  ];
  return [
    { type: 'text', size: 'lead', text: rateInWords(quote, currency, format) },
    {
      type: 'columns',
      columns: [
        [...buildUp, { type: 'facts', title: 'Further figures', facts: further.map(factOf) }],
        [{ type: 'facts', title: 'Value', facts: valueStatement(quote).map(factOf) }],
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
