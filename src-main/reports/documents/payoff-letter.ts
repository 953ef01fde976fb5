import { formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
import { BEHAVIOUR_FIELDS } from '../../../src-engine/loans/behaviour/fields.ts';
import type { WorkingLine } from '../../../src-engine/loans/clauses/kind.ts';
import type { PayoffChoices } from '../../../src-engine/loans/payoff/basis.ts';
import { type PayoffStatement, payoffStatement } from '../../../src-engine/loans/payoff/statement.ts';
import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import type { Formatter } from '../../shared/format.ts';
import { LAPSE_REASONS } from '../../shared/labels/payoff.ts';
import { type Cell, grid, type Table } from '../../shared/table.ts';
import type { Block, Fact, Report, Tile } from '../report.ts';
import { type ContractInput, contractOf, todayOf } from './contract.ts';
import { contactLine, footerOf } from './letterhead.ts';
import { SAMPLE_WARNING } from './market-notes.ts';
import { plainReport } from './plain.ts';
import { marked } from './term-sheet/terms.ts';

export interface PayoffLetterInput extends ContractInput {
  /** Of the payoff. */
  readonly date: string;
  /** The letter's own date. */
  readonly issued: string;
  readonly choices?: PayoffChoices;
}

interface Letter {
  readonly input: PayoffLetterInput;
  readonly contract: ResolvedLoan;
  readonly payoff: PayoffStatement;
}

const TITLE = 'Payoff letter';
const CONDITIONS =
  'These figures take every payment that is due up to and on the payoff date as made. They leave out any arrears, late ' +
  'charges and costs. Each line of the working is rounded by itself. The contract prevails.';
const MADE_UP_CURVE = 'The penalty is worked out on made-up interest rates.';
const UNCONFIRMED = 'Some of the loan’s terms were assumed, and are not confirmed against the contract.';
/** The fields that no figure of the letter follows from. */
const BEAR_ON_NOTHING = new Set<string>([
  'rating',
  'recovery',
  'extraMargin',
  'marketPrice',
  'riskWeight',
  ...BEHAVIOUR_FIELDS,
]);
const WORKING_KINDS = { money: 'cents', percent: 'exactPercent', months: 'number' } as const;

function amounts(title: string, currency: string, rows: readonly Cell[][], total?: Cell[]): Table {
  const headings = [
    ['Item', 'text'],
    [currency, 'cents'],
  ] as const;
  return grid(title, headings, rows, total);
}

function amountsDue({ input, payoff }: Letter): Table {
  const { balance, repaid, accruedInterest, penalty, total } = payoff;
  const rows = [
    [repaid < balance ? 'Part of the balance that is repaid' : 'Balance', repaid],
    ['Interest to the payoff date', accruedInterest],
    ['Prepayment penalty', penalty],
  ];
  return amounts('Amount to pay', input.currency, rows, ['Total', total]);
}

function penaltyWorking({ input, payoff }: Letter): Block[] {
  const row = ({ label, unit, value }: WorkingLine): Cell[] => [label, { kind: WORKING_KINDS[unit], value }];
  const rows = [['Amount repaid', payoff.repaid], ...payoff.working.map(row)];
  const working = amounts('How the penalty is worked out', input.currency, rows, [
    'Prepayment penalty',
    payoff.penalty,
  ]);
  return [
    payoff.working.length > 0 ? { type: 'table', table: working } : { type: 'heading', text: 'Penalty' },
    { type: 'text', text: payoff.rule },
  ];
}

function tiles({ input: { currency }, payoff }: Letter, format: Formatter): Tile[] {
  const { total, date, interestPerDay, holdsUntil } = payoff;
  return [
    { label: 'Total to pay', value: format(total, 'cents'), detail: `${currency}, on ${format(date, 'date')}` },
    {
      label: 'Interest per further day',
      value: format(interestPerDay ?? 'Not yet set', 'cents'),
      detail: interestPerDay === null ? 'the rate resets' : currency,
    },
    { label: 'Holds until', value: format(holdsUntil, 'date'), detail: 'that day included' },
  ];
}

function inWords({ input, payoff }: Letter, format: Formatter): string {
  const { balance, repaid, total, date, interestPerDay, holdsUntil, lapse, nextAllowed } = payoff;
  const money = (amount: number | null): string => `${input.currency}\u00a0${format(amount, 'cents')}`;
  const what = repaid < balance ? `${money(repaid)} of your loan` : 'your loan in full';
  const next = nextAllowed ? `; the next date that it allows is ${format(nextAllowed, 'date')}` : '';
  return [
    `To repay ${what} on ${format(date, 'date')}, please pay ${money(total)}.`,
    repaid < balance && `That leaves a balance of ${money(balance - repaid)}.`,
    holdsUntil === date
      ? 'This amount holds on that date only.'
      : `If you pay later, add ${money(interestPerDay)} for each further day, until ${format(holdsUntil, 'date')}.`,
    `After that, please ask for a new letter: ${LAPSE_REASONS[lapse]}.`,
    nextAllowed !== undefined && `The contract allows prepayment only on a payment date${next}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function loanFacts({ input, contract: { terms, periods }, payoff }: Letter, format: Formatter): Fact[] {
  const date = (day: number): string => format(formatDate(day), 'date');
  const day = parseDate(payoff.date);
  const period = periods.find(({ end }) => end >= day);
  const rate: Fact[] = [
    ['Rate', marked(terms, 'rate', `${format(period?.rate, 'exactPercent')} a year`)],
    ['Day count', marked(terms, 'dayCount', terms.dayCount)],
  ];
  return [
    ['Loan amount', marked(terms, 'principal', `${input.currency} ${format(terms.loan.principal, 'cents')}`)],
    ['Start', marked(terms, 'start', date(terms.start))],
    ['Maturity', marked(terms, 'maturity', date(terms.maturity))],
    ...(period?.listed ? [] : rate),
    ['Interest paid to', date(period && period.end > day ? period.start : day)],
  ];
}

function warnings({ input: { madeUp, market, choices, loan }, payoff }: Letter): string[] {
  const usesCurve = payoff.makeWhole && (choices?.referenceYield ?? choices?.comparisonRate) === undefined;
  return [
    madeUp && SAMPLE_WARNING,
    usesCurve && market?.illustrative?.includes('curve') && MADE_UP_CURVE,
    Object.keys(loan.assumed ?? {}).some((field) => !BEAR_ON_NOTHING.has(field)) && UNCONFIRMED,
  ].filter((line) => typeof line === 'string');
}

function blocksOf(letter: Letter, format: Formatter): Block[] {
  const { loan, letterhead, issued } = letter.input;
  const borrower = loan.borrower?.trim() ?? '';
  const subtitle = `${loan.id === '' ? '' : `Reference ${loan.id} · `}Issued ${format(issued, 'date')}`;
  return [
    { type: 'title', kicker: TITLE, title: borrower === '' ? TITLE : borrower, subtitle, letterhead },
    { type: 'warning', lines: warnings(letter) },
    { type: 'text', size: 'lead', text: inWords(letter, format) },
    { type: 'tiles', tiles: tiles(letter, format) },
    { type: 'columns', columns: [[{ type: 'table', table: amountsDue(letter) }], penaltyWorking(letter)] },
    { type: 'facts', title: 'The loan', facts: loanFacts(letter, format) },
    { type: 'text', size: 'small', text: CONDITIONS },
    ...contactLine(letterhead).map((text): Block => ({ type: 'text', size: 'lead', text })),
  ];
}

/** What the borrower must pay to repay a loan, or a part of it, on a date. */
export function payoffLetterReport(input: PayoffLetterInput): Report {
  const { market, choices, locale } = input;
  const contract = contractOf(input);
  const basis = { ...choices, today: parseDate(todayOf(input)), discount: market && resolveMarket(market).discount };
  const letter = { input, contract, payoff: payoffStatement(contract, parseDate(input.date), basis) };
  return {
    ...plainReport({ title: TITLE, json: letter.payoff, tables: [amountsDue(letter)], locale }),
    printout: (format) => ({
      title: TITLE,
      footer: footerOf(TITLE, input),
      sections: [{ blocks: blocksOf(letter, format) }],
    }),
  };
}
