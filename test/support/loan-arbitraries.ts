import fc from 'fast-check';
import { DAY_COUNTS } from '../../src-engine/dates/day-count.ts';
import { PRESET_KEYS, RULES, TURNOVER_PAYMENTS } from '../../src-engine/loans/behaviour/fields.ts';
import { AMORTIZATIONS, FREQUENCIES } from '../../src-engine/loans/fields.ts';

const isoDate = (from, to) =>
  fc
    .date({ min: new Date(from), max: new Date(to), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));

/** Loans of every kind that are alive, or about to start, at the end of 2026. */
export const anyLoan = fc.record(
  {
    id: fc.constant('any'),
    principal: fc.integer({ min: 100_000, max: 5e9 }).map((cents) => cents / 100),
    rate: fc.integer({ min: -100, max: 1200 }).map((bp) => bp / 1e4),
    start: isoDate('2024-06-01', '2027-09-01'),
    termMonths: fc.integer({ min: 48, max: 118 }),
    rating: fc.constantFrom('RISKFREE', 'BBB', 'B'),
    frequency: fc.constantFrom(...FREQUENCIES),
    amortization: fc.constantFrom(...AMORTIZATIONS),
    amortizationMonths: fc.integer({ min: 120, max: 360 }),
    interestOnlyMonths: fc.integer({ min: 0, max: 40 }),
    dayCount: fc.constantFrom(...DAY_COUNTS),
    prepayment: fc.constantFrom('open', 'none', '3-2-1', 'L(36)', 'YM1(40)', 'cmbs', 'france', 'eu-consumer'),
    anyDay: fc.boolean(),
    behaviour: fc.constantFrom(...RULES),
    barrier: fc.constantFrom(0, 0.02),
    cpr: fc.constantFrom(0, 0.1),
  },
  { requiredKeys: ['id', 'principal', 'rate', 'start', 'termMonths', 'rating'] },
);

/** A preset or a rule, with any of the figures that refine it. */
export const anyBorrower = fc.record(
  {
    behaviour: fc.constantFrom(...PRESET_KEYS, ...RULES),
    barrier: fc.constantFrom(0.01, 0.03),
    barrierSpread: fc.constantFrom(0, 0.5, 1),
    attention: fc.constantFrom(0, 0.3, 0.9, 1),
    passiveShare: fc.constantFrom(0, 0.4, 1),
    cpr: fc.constantFrom(0, 0.12),
    rampMonths: fc.constantFrom(0, 45),
    turnoverPays: fc.constantFrom(...TURNOVER_PAYMENTS),
  },
  { requiredKeys: ['behaviour'] },
);
