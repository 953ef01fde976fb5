import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { hasLevelPayments } from '../../../src-engine/loans/coupons/instalment.ts';
import { rateTypeOf } from '../../../src-engine/loans/coupons/rate-terms.ts';
import { type ResolvedLoan, resolveLoan, termOf } from '../../../src-engine/loans/resolve.ts';
import { paymentsToCome, standingOn } from '../../../src-engine/loans/standing.ts';
import { indicesIn } from '../../../src-engine/market/index-forwards.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import type { Quote } from '../../../src-engine/pricing/results.ts';
import { counted, type Formatter } from '../../shared/format.ts';
import { FIGURES } from '../../shared/labels/figures.ts';
import { rateInBrief } from '../../shared/labels/rates.ts';
import { ILLUSTRATIVE_RETURN } from '../../shared/labels/returns.ts';
import { type Column, table } from '../../shared/table.ts';
import type { Block, Printout, Report, Section, Tile } from '../report.ts';
import { textOf } from '../writers/printout-text.ts';
import { contactLine, footerOf } from './letterhead.ts';
import { marketWarnings, SAMPLE_WARNING } from './market-notes.ts';
import { plainReport } from './plain.ts';
import { PROJECTED } from './schedule.ts';
import type { Copy, QuotedLoan, TermSheetInput } from './term-sheet/input.ts';
import { pricingBlocks } from './term-sheet/pricing.ts';
import { clauseBlocks, scheduleSummary, termFacts } from './term-sheet/terms.ts';

const LISTED_FIGURES = ['fairRate', 'fairRateWithoutOption', 'optionValue', 'value', 'price'] as const;

/** Of an indexed loan, or on a market with the bank's assumptions. */
const FURTHER_FIGURES = [
  'fairSpread',
  'fairSpreadWithoutOption',
  'floorValue',
  'capValue',
  'returnOnCapital',
  'hurdleRate',
  'hurdleSpread',
] as const;

const TITLES = {
  fixed: 'Fixed-rate loan',
  stepped: 'Stepped-rate loan',
  floating: 'Floating-rate loan',
  hybrid: 'Adjustable-rate loan',
};

const INDICATIVE = 'These terms are indicative. They are neither an offer nor legal advice, and the contract prevails.';
const SUBJECT_TO_CONTRACT = 'This offer is subject to contract, and the contract prevails. It is not legal advice.';

function tiles({ loan, quote }: QuotedLoan, contract: ResolvedLoan, currency: string, format: Formatter): Tile[] {
  const { periodMonths } = contract.terms;
  const term = counted(format, termOf(contract), 'month');
  const often = periodMonths === 1 ? 'a month' : periodMonths === 12 ? 'a year' : `every ${periodMonths} months`;
  const isLevel = hasLevelPayments(contract.terms);
  const rate = loan.index === undefined ? (loan.rate ?? 'As listed') : contract.terms.rate;
  const balloon = quote.balloon > 0 ? `; balloon ${format(quote.balloon, 'cents')}` : '';
  return [
    { label: 'Loan amount', value: format(loan.principal, 'cents'), detail: `${currency}, over ${term}` },
    { label: 'Rate', value: format(rate, 'percent'), detail: `a year, ${rateInBrief(contract.terms, format)}` },
    {
      label: isLevel ? 'Instalment' : 'Next instalment',
      value: format(quote.instalment, 'cents'),
      detail: `${currency}${isLevel ? ` ${often}` : ''}${balloon}`,
    },
  ];
}

function sections(input: TermSheetInput, one: QuotedLoan, format: Formatter): Section[] {
  const { market, copy, madeUp, letterhead, expires } = input;
  const { loan } = one;
  const contract = resolveLoan(loan, input.behaviour, indicesIn(resolveMarket(market)));
  const standing = standingOn(contract, parseDate(market.valuationDate));
  const borrower = loan.borrower?.trim() ?? '';
  const title = borrower === '' ? TITLES[rateTypeOf(contract.terms)] : borrower;
  const subtitle = `${loan.id === '' ? '' : `Reference ${loan.id} · `}As of ${format(market.valuationDate, 'date')}`;
  const sample = madeUp ? [SAMPLE_WARNING] : [];
  const offer = [
    ...(expires === undefined ? [] : [`This offer holds until ${format(expires, 'date')}.`]),
    ...contactLine(letterhead),
  ];
  const disclaimer = expires === undefined ? INDICATIVE : SUBJECT_TO_CONTRACT;
  const terms: Block[] = [
    {
      type: 'title',
      kicker: `Term sheet · ${copy === 'lender' ? 'Lender' : 'Borrower'}’s copy`,
      title,
      subtitle,
      letterhead,
    },
    { type: 'warning', lines: sample },
    { type: 'tiles', tiles: tiles(one, contract, market.currency, format) },
    { type: 'text', size: 'lead', text: offer.join(' ') },
    {
      type: 'columns',
      columns: [
        [{ type: 'facts', title: 'Terms', facts: termFacts(standing, market.currency, format) }],
        clauseBlocks(contract, format),
      ],
    },
    { type: 'table', table: scheduleSummary(paymentsToCome(standing), market.currency) },
    { type: 'text', size: 'small', text: contract.terms.floating ? `${PROJECTED} ${disclaimer}` : disclaimer },
  ];
  if (copy === 'borrower') return [{ blocks: terms }];
  const pricing: Block[] = [
    { type: 'title', kicker: 'Pricing · Not for the borrower', title: '', subtitle: '' },
    {
      type: 'warning',
      lines: [...marketWarnings(market), ...(one.quote.illustrativeBank ? [ILLUSTRATIVE_RETURN] : [])],
    },
    ...pricingBlocks(input, one, contract, format),
  ];
  return [{ blocks: terms }, { blocks: pricing }];
}

/** The answers that `copy` may show, as a record for programs. */
function answersOf({ quote, alternatives }: QuotedLoan, copy: Copy): Pick<Quote, 'id'> & Partial<Quote> {
  const { id, instalment, balloon } = quote;
  return copy === 'lender' ? { ...quote, ...alternatives } : { id, instalment, balloon };
}

/** A page of terms for each loan; the lender's copy adds a page of pricing. */
export function termSheetReport(input: TermSheetInput): Report {
  const { copy, loans, rejected = [], locale } = input;
  const answers = loans.map((one) => answersOf(one, copy));
  const columns: Column<(typeof answers)[number]>[] = [
    { key: 'id', label: 'ID', kind: 'text', value: ({ id }) => id },
    { key: 'instalment', label: 'Instalment', kind: 'cents', value: ({ instalment }) => instalment },
    { key: 'balloon', label: 'Balloon', kind: 'cents', value: ({ balloon }) => balloon },
  ];
  const further = FURTHER_FIGURES.filter((key) => answers.some((answer) => answer[key] !== undefined));
  for (const key of copy === 'lender' ? [...LISTED_FIGURES, ...further] : []) {
    columns.push({ key, label: FIGURES[key].label, kind: FIGURES[key].unit, value: (answer) => answer[key] });
  }
  const reader = copy === 'lender' ? 'For the lender only' : 'Borrower’s copy';
  const printout = (format: Formatter): Printout => ({
    title: 'Term sheet',
    footer: footerOf(`Term sheet · ${reader}`, input),
    sections: loans.flatMap((one) => sections(input, one, format)),
  });
  const tables = [table('Quotes', answers, columns)];
  return {
    ...plainReport({ title: 'Term sheets', json: { loans: answers, rejected }, tables, locale }),
    text: (format) => textOf(printout(format)),
    printout,
  };
}
