import { addMonths, formatDate, yearsBetween } from '../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../src-engine/errors.ts';
import type { Loan } from '../../../src-engine/loans/loan.ts';
import { modelOf } from '../../../src-engine/models/rates/market-model.ts';
import { type Run, stageOf } from '../../../src-engine/monte-carlo/run.ts';
import { withinLoan } from '../../../src-engine/pricing/instruments/terms.ts';
import {
  drawdownOf,
  type ForwardTerms,
  forwardValue,
} from '../../../src-engine/pricing/instruments/types/loan-forward.ts';
import { Simulation } from '../../../src-engine/pricing/loan/simulation.ts';
import { valueLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import type { LoanValuation } from '../../../src-engine/pricing/results.ts';
import { type Line, lineOf, type Plot } from '../../shared/charts/chart.ts';
import { FIGURES } from '../../shared/labels/figures.ts';

const LATEST_START_MONTHS = 120;
const START_POINTS = 10;
const COUPON_SHIFTS = Array.from({ length: 13 }, (_, at) => (at - 6) * 0.005);
const BARRIERS = [0, 0.005, 0.01, 0.02, 0.03, 0.04, 0.06, 0.08, 0.1, 0.125, 0.15];

/** The same loan, starting later and later. */
export function forwardPlot(run: Run, terms: ForwardTerms): Plot {
  const { termMonths } = terms.loan;
  if (termMonths === undefined) throw new InputError('The term is missing.', 'loan.termMonths');
  const { market } = run;
  const { months, accruals } = modelOf(market).tenor;
  const room = Math.min(months * accruals.length - termMonths - 1, LATEST_START_MONTHS);
  if (room < 1)
    throw new InputError('The term leaves no room for a later start within the model’s horizon.', 'loan.termMonths');
  const gap = Math.ceil(room / START_POINTS);
  const starts = Array.from({ length: Math.floor(room / gap) + 1 }, (_, at) => addMonths(market.today, at * gap));
  const years = starts.map((start) => yearsBetween(market.today, start));
  const line = (label: string, parties: Omit<ForwardTerms, 'loan'>): Line => {
    const values = starts.map((start, at) => {
      const loan = { ...terms.loan, start: formatDate(start), termMonths };
      return forwardValue(stageOf(run, at, starts.length), drawdownOf(market, { ...parties, loan })).value;
    });
    return lineOf(label, years, values, 'lenderRating' in parties);
  };
  return {
    title: 'Loan forward against its start',
    help: 'The value to the borrower. A lender who can default draws it towards 0, the more so the later the start.',
    x: { title: 'Years to the start', unit: 'years' },
    unit: 'money',
    lines: [line('The borrower can default', {}), line('Both can default', terms)],
  };
}

/** A cancellable loan against its coupon and against the barrier, all on one set of paths. */
export function cancellablePlots({ market, settings, progress }: Run, loan: Loan): Plot[] {
  const { rate: coupon } = loan;
  if (loan.index !== undefined) throw new InputError('These charts cannot take a loan with an index.', 'loan.index');
  if (coupon === undefined) throw new InputError('The rate is missing.', 'loan.rate');
  const simulation = new Simulation(market, settings);
  let done = 0;
  const value = (changes: Partial<Loan>): LoanValuation => {
    progress?.(done++ / (2 * (COUPON_SHIFTS.length + BARRIERS.length)));
    return withinLoan(() => valueLoan(simulation, { row: 1, loan: { ...loan, ...changes } }));
  };
  const rates = COUPON_SHIFTS.map((shift) => coupon + shift);
  const under = (behaviour: Loan['behaviour']): Record<'byRate' | 'byBarrier', LoanValuation[]> => ({
    byRate: rates.map((rate) => value({ behaviour, rate })),
    byBarrier: BARRIERS.map((barrier) => value({ behaviour, barrier })),
  });
  const [optimal, threshold] = [under('optimal'), under('threshold')];
  type Figure = 'value' | 'valueWithoutOption' | 'optionValue' | 'borrowerOptionValue';
  const read = (valuations: LoanValuation[], figure: Figure): number[] => valuations.map((each) => each[figure]);
  return [
    {
      title: 'Value against the coupon',
      help: 'The prepayment option caps what a higher coupon is worth to the lender.',
      x: { title: 'Coupon', unit: 'percent' },
      unit: 'money',
      lines: [
        lineOf('Optimal borrower', rates, read(optimal.byRate, 'value')),
        lineOf('Threshold borrower', rates, read(threshold.byRate, 'value')),
        lineOf(FIGURES.valueWithoutOption.label, rates, read(optimal.byRate, 'valueWithoutOption'), true),
      ],
    },
    {
      title: 'Prepayment option cost against the refinancing threshold',
      help: 'A small refinancing threshold makes a threshold borrower wait, which can cost the lender more. The borrower’s worth is net of it.',
      x: { title: 'Refinancing threshold, of the balance', unit: 'percent' },
      unit: 'money',
      lines: [
        lineOf('Lender’s cost, optimal', BARRIERS, read(optimal.byBarrier, 'optionValue')),
        lineOf('Lender’s cost, threshold', BARRIERS, read(threshold.byBarrier, 'optionValue')),
        lineOf('Borrower’s worth, optimal', BARRIERS, read(optimal.byBarrier, 'borrowerOptionValue'), true),
        lineOf('Borrower’s worth, threshold', BARRIERS, read(threshold.byBarrier, 'borrowerOptionValue'), true),
      ],
    },
  ];
}
