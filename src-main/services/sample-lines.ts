// The lines of business of a made-up American community bank. About half of its book floats or resets.
import type { Loan } from '../../src-engine/loans/loan.ts';

/** What has been settled of one loan. */
interface Basics {
  /** Within its line. */
  readonly index: number;
  readonly principal: number;
  readonly rate: number;
  readonly spread: number;
  /** The date so many months after its start. */
  readonly after: (months: number) => string;
}

/** A line of business: its usual terms, size and rate, and the clauses that its loans take in turn. */
export interface Line {
  readonly prefix: string;
  readonly product: string;
  readonly count: number;
  readonly trades: readonly string[];
  readonly principal: number;
  /** Left out where the rate floats from the start. */
  readonly rate?: number;
  /** In months. */
  readonly mostAge: number;
  /** In turn, where its borrowers are weaker than the book's. */
  readonly ratings?: readonly string[];
  readonly terms: Partial<Loan>;
  readonly clauses: readonly string[];
  /** The terms that differ from loan to loan. */
  readonly own?: (basics: Basics) => Partial<Loan>;
}

export const inEighths = (rate: number): number => Math.round(rate * 800) / 800;

export const LINES: readonly Line[] = [
  {
    prefix: 'CRE',
    product: 'Commercial property',
    count: 10,
    trades: ['Offices', 'Apartments', 'Warehouses', 'Retail Parks'],
    principal: 5_500_000,
    rate: 0.06,
    mostAge: 60,
    terms: { termMonths: 120, amortizationMonths: 300, dayCount: 'ACT/360' },
    clauses: ['5-4-3-2-1', 'YM1(114),O(6)', 'L(24),2%(12),1%(12)', 'L(24),D(92),O(4)', 'YM1+50(114),O(6)'],
  },
  {
    prefix: 'RST',
    product: 'Commercial property',
    count: 10,
    trades: ['Plazas', 'Storage', 'Lofts', 'Medical Suites'],
    principal: 4_200_000,
    rate: 0.06,
    mostAge: 54,
    terms: {
      termMonths: 120,
      amortizationMonths: 300,
      dayCount: 'ACT/360',
      index: 'CMT5Y',
      spread: 0.0225,
      resetMonths: 60,
    },
    clauses: ['5-4-3-2-1', '3-2-1', 'open'],
    own: ({ index, rate, after }) => ({
      firstReset: after(60),
      floor: index % 3 === 2 ? undefined : inEighths(rate - 0.01),
    }),
  },
  {
    prefix: 'TRM',
    product: 'Corporate',
    count: 8,
    trades: ['Foods', 'Plastics', 'Software', 'Textiles'],
    principal: 4_500_000,
    mostAge: 30,
    terms: {
      termMonths: 60,
      frequency: 'quarterly',
      amortization: 'linear',
      dayCount: 'ACT/360',
      index: 'SOFR3M',
      spread: 0.0175,
      barrier: 0.02,
    },
    clauses: ['open', '2%(12),1%(12)', 'L(12),1%(24)'],
    own: ({ index, spread }) => ({ floor: index % 2 === 0 ? spread : undefined }),
  },
  {
    prefix: 'SMB',
    product: 'Small business',
    count: 6,
    trades: ['Bakeries', 'Garages', 'Dental', 'Hardware'],
    principal: 700_000,
    mostAge: 36,
    ratings: ['BB', 'BB', 'B'],
    terms: {
      termMonths: 84,
      dayCount: 'ACT/360',
      instalmentRule: 'level',
      index: 'PRIME',
      spread: -0.0075,
    },
    clauses: ['open', 'I3(36)'],
    own: ({ rate }) => ({ floor: inEighths(rate - 0.025) }),
  },
  {
    prefix: 'CON',
    product: 'Construction',
    count: 3,
    trades: ['Builders', 'Developments', 'Townhomes'],
    principal: 5_000_000,
    mostAge: 10,
    terms: {
      termMonths: 36,
      amortization: 'bullet',
      dayCount: 'ACT/360',
      index: 'SOFR1M',
      spread: 0.02,
      barrier: 0.025,
    },
    clauses: ['open', '1%(24)'],
    own: ({ principal, rate, after }) => ({
      floor: inEighths(rate - 0.02),
      draws: [3, 6, 9, 12].map((months) => [after(months), principal / 5]),
    }),
  },
  {
    prefix: 'ARM',
    product: 'Home mortgage',
    count: 4,
    trades: ['Residence', 'Cottage', 'Duplex', 'Farmhouse'],
    principal: 850_000,
    rate: 0.05,
    mostAge: 48,
    terms: {
      termMonths: 360,
      index: 'SOFR6M',
      resetMonths: 6,
      firstCap: 0.02,
      periodicCap: 0.01,
      barrier: 0.1,
    },
    clauses: ['open'],
    own: ({ rate, after }) => ({ spread: 0.0275, floor: 0.0275, cap: inEighths(rate + 0.05), firstReset: after(60) }),
  },
  {
    prefix: 'EQP',
    product: 'Equipment',
    count: 8,
    trades: ['Haulage', 'Printing', 'Farms', 'Machining'],
    principal: 900_000,
    rate: 0.063,
    mostAge: 30,
    terms: { termMonths: 60 },
    clauses: ['3-2-1', 'open', 'none'],
  },
  {
    prefix: 'OWN',
    product: 'Small business',
    count: 7,
    trades: ['Clinics', 'Hotels', 'Workshops', 'Breweries'],
    principal: 2_200_000,
    rate: 0.062,
    mostAge: 60,
    terms: { termMonths: 240, interestOnlyMonths: 12 },
    clauses: ['5-4-3-2-1', 'open', '5-5-4-4-3-3-2-2-1-1'],
    own: ({ index, rate, after }) => ({
      freeShare: index % 3 === 2 ? 0.1 : undefined,
      rateSteps: index % 4 === 1 ? [[after(84), inEighths(rate + 0.005)]] : undefined,
    }),
  },
  {
    prefix: 'BUL',
    product: 'Corporate',
    count: 4,
    trades: ['Utilities', 'Holdings', 'Ports', 'Networks'],
    principal: 4_000_000,
    rate: 0.058,
    mostAge: 60,
    terms: { termMonths: 144, frequency: 'semiannual', amortization: 'bullet' },
    clauses: ['L(60)', 'none', 'L(59),O(1),L(84)', 'L(36),2%(24),1%(24)'],
  },
];
