import { assumedAtImport, assumedByDefault, tallyAssumptions } from '../../../src-engine/loans/assumptions.ts';
import type { LoanRow } from '../../../src-engine/loans/loan.ts';
import { type Rejection, rejectionOf } from '../../../src-engine/loans/rejection.ts';
import { type PaymentLine, paymentLine } from '../../../src-engine/loans/periods.ts';
import { type ResolvedLoan, resolveLoan } from '../../../src-engine/loans/resolve.ts';
import type { DefaultsUsed } from '../../../src-engine/loans/terms.ts';
import { indicesIn } from '../../../src-engine/market/index-forwards.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import { createFormatter } from '../../shared/format.ts';
import { type Column, table } from '../../shared/table.ts';
import type { Report } from '../report.ts';
import { defaultsInWords, importedInWords } from './assumption-uses.ts';
import { noticesTable, plainReport, rejectedTables } from './plain.ts';

export interface ScheduleReportInput {
  readonly name: string;
  readonly rows: readonly LoanRow[];
  /** The rows that could not be read. */
  readonly rejected: readonly Rejection[];
  /** It projects the resets. Without it, an indexed loan keeps its rate. */
  readonly market?: Market | undefined;
  readonly locale?: string;
}

interface LoanSchedule {
  readonly id: string;
  readonly payments: readonly PaymentLine[];
  readonly defaults: DefaultsUsed;
  readonly notices: readonly string[];
}

export const PAYMENT_COLUMNS: readonly Column<PaymentLine>[] = [
  { key: 'date', label: 'Date', kind: 'date', value: ({ date }) => date },
  { key: 'payment', label: 'Payment', kind: 'cents', value: ({ payment }) => payment },
  { key: 'interest', label: 'Interest', kind: 'cents', value: ({ interest }) => interest },
  { key: 'principal', label: 'Principal', kind: 'cents', value: ({ principal }) => principal },
  { key: 'balance', label: 'Balance', kind: 'cents', value: ({ balance }) => balance },
];

export const RATE: Column<PaymentLine> = { key: 'rate', label: 'Rate', kind: 'percent', value: ({ rate }) => rate };
export const DRAWN: Column<PaymentLine> = { key: 'drawn', label: 'Drawn', kind: 'cents', value: ({ drawn }) => drawn };

/** The other defaults do not bear on the payments. */
function shapingDefaults({ frequency, amortization, dayCount }: DefaultsUsed): DefaultsUsed {
  return { frequency, amortization, dayCount };
}

export const PROJECTED = 'Payments after a reset are projected from the day’s forward rates, and will differ.';
const BALANCE_UNUSED = 'The payments are the contract’s from its start: the stated balance does not change them.';

function noticesOf({ terms, notices }: ResolvedLoan): readonly string[] {
  return terms.loan.balance === undefined ? notices : [...notices, BALANCE_UNUSED];
}

export interface ScheduleReport extends Report {
  readonly rejected: readonly Rejection[];
  /** The loans that have notices. */
  readonly noted: readonly Pick<LoanSchedule, 'id' | 'notices'>[];
}

/** Each loan's payments as its contract has them. `rejected` gains the loans whose terms do not fit together. */
export function scheduleReport(input: ScheduleReportInput): ScheduleReport {
  const rejected = [...input.rejected];
  const indices = input.market && indicesIn(resolveMarket(input.market));
  const defaults: DefaultsUsed[] = [];
  const noted: Pick<LoanSchedule, 'id' | 'notices'>[] = [];
  const sound = input.rows.filter(({ row, loan }) => {
    try {
      const contract = resolveLoan(loan, undefined, indices);
      defaults.push(shapingDefaults(contract.terms.defaults));
      const notices = noticesOf(contract);
      if (notices.length > 0) noted.push({ id: loan.id, notices });
      return true;
    } catch (error) {
      rejected.push(rejectionOf(row, loan.id, error));
      return false;
    }
  });
  rejected.sort((a, b) => a.row - b.row);

  // Schedules are built again as they are written: a large book's would not fit in memory.
  function* schedules(): Generator<LoanSchedule> {
    for (const { loan } of sound) {
      const contract = resolveLoan(loan, undefined, indices);
      const payments = contract.periods.map((period) => paymentLine(contract.terms, period));
      yield { id: loan.id, payments, defaults: shapingDefaults(contract.terms.defaults), notices: noticesOf(contract) };
    }
  }
  function* lines(): Generator<PaymentLine & { readonly id: string }> {
    for (const { id, payments } of schedules()) for (const line of payments) yield { id, ...line };
  }

  const imported = tallyAssumptions(
    sound,
    ({ loan }) => assumedAtImport(loan),
    () => 0,
  );
  const further = [
    ...(sound.some(({ loan }) => loan.index ?? loan.rateSteps?.length) ? [RATE] : []),
    ...(sound.some(({ loan }) => loan.draws?.length) ? [DRAWN] : []),
  ];
  const format = createFormatter(input.locale);
  const report = plainReport({
    title: 'Payment schedules',
    subtitle: input.name,
    json: { loans: { [Symbol.iterator]: schedules }, rejected },
    tables: [
      table('Payments', lines, [
        { key: 'id', label: 'ID', kind: 'text', value: ({ id }) => id },
        ...PAYMENT_COLUMNS,
        ...further,
      ]),
      ...rejectedTables(rejected),
      noticesTable(noted),
    ],
    notes: [
      ...importedInWords(imported, format),
      ...defaultsInWords(
        tallyAssumptions(defaults, assumedByDefault, () => 0),
        format,
      ),
    ],
    locale: input.locale,
  });
  return { ...report, rejected, noted };
}
