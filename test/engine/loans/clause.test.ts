import { describe, expect, it } from 'vitest';
import { formatClause, parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import { CLAUSE_PRESETS } from '../../../src-engine/loans/clauses/kinds.ts';
import { redemptionOn } from '../../../src-engine/loans/clauses/redemption.ts';
import { resolveLoan } from '../../../src-engine/loans/resolve.ts';

const bullet = { id: 'a', principal: 1000, rate: 0.05, start: '2024-01-01', termMonths: 120, amortization: 'bullet' };

describe('a clause', () => {
  it.each([
    ['L(24) YM(72) 1(18) O(6)', 'L(24),YM(72),1%(18),O(6)'],
    ['l(24), ym1(60), 2.5%(12)', 'L(24),YM1(60),2.5%(12)'],
    ['3-2-1', '3%(12),2%(12),1%(12)'],
    ['cmbs', 'L(24),D(92),O(4)'],
    ['None', 'L(120)'],
  ])('reads %s as %s', (text, segments) => {
    expect(formatClause(parseClause(text, 120))).toBe(segments);
  });

  it.each([
    ['canada', 'RD3(180)', 0],
    ['australia', 'RD(180)', 0],
    ['uk', '5%(12),4%(12),3%(12),2%(12),1%(12)', 0.1],
    ['germany', 'L(125)', 0],
    ['germany-5-free', 'L(125)', 0.05],
    ['three-months-interest', 'I3(180)', 0],
    ['make-whole-50', 'YM+50(180)', 0],
  ])('named %s is %s with a yearly allowance of %f', (prepayment, segments, freeShare) => {
    const { clause, terms } = resolveLoan({ ...bullet, termMonths: 180, prepayment });
    expect([formatClause(clause), terms.freeShare]).toEqual([segments, freeShare]);
  });

  it.each(CLAUSE_PRESETS)('$name reads back from its segments', ({ name }) => {
    const clause = parseClause(name, 120);
    expect(parseClause(formatClause(clause), 120)).toEqual(clause);
  });

  it.each(['', 'L24', '(12)', 'L5(12)', 'X(3)', 'open,L(3)', '150%(12)', 'L(*),O(*)', 'L(-1)', '5-4-'])(
    'refuses %j',
    (text) => {
      expect(() => parseClause(text, 120)).toThrow(
        expect.objectContaining({ name: 'InputError', field: 'prepayment' }),
      );
    },
  );
});

describe('a redemption', () => {
  const after = (loan, k) => redemptionOn(loan, k, loan.periods[k].end);
  const allowedMonths = (fields) => {
    const loan = resolveLoan({ ...bullet, ...fields });
    return loan.periods.filter((_, k) => after(loan, k).penalty).map(({ month }) => month);
  };

  it('is on the balance that is left', () => {
    const fields = {
      principal: 100,
      termMonths: 60,
      frequency: 'annual',
      amortization: 'linear',
      prepayment: '2%(60)',
    };
    const { balance, penalty } = after(resolveLoan({ ...bullet, ...fields }), 1);
    expect(balance + penalty.amount).toBeCloseTo(61.2, 10);
  });

  it('can be on one date only', () => {
    expect(allowedMonths({ prepayment: 'L(59),O(1),L(60)' })).toEqual([60]);
  });

  it('is open after the last segment, but not on the last payment', () => {
    expect(allowedMonths({ prepayment: 'L(24),D(84)', frequency: 'quarterly' })).toEqual([111, 114, 117]);
  });

  it('makes the lender whole to the end of the yield maintenance segment', () => {
    const loan = resolveLoan({ ...bullet, frequency: 'semiannual', prepayment: 'YM1(40)' });
    expect(after(loan, 0)).toMatchObject({ balance: 1000, penalty: { amount: 10, makeWhole: { through: 5 } } });
    expect(after(loan, 6).penalty).toEqual({ amount: 0, rule: expect.stringMatching(/is open/) });
  });
});
