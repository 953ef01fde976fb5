import { describe, expect, test } from 'vitest';
import { CREDIT_STATES, SCHEMES } from '../../../src-engine/market/rate-model.ts';
import { CREDIT_MARKET, withRateModel } from '../../support/markets.ts';
import { BASIS_POINT, BULLET, priced, simulationOf, valued } from '../../support/pricing.ts';

const market = withRateModel(CREDIT_MARKET, { horizonYears: 6 });
const loan = { ...BULLET, maturity: '2032-12-21', rate: 0.05, prepayment: 'L(12)', rating: 'BB' };
const rightUnder = (changed) => valued(simulationOf(changed, 8192), loan).optionValue;
const lockUnder = (changed) =>
  priced(
    changed,
    { type: 'loanOption', loan: { ...loan, principal: 1e6, start: '2029-12-21', prepayment: 'none' } },
    2048,
  ).value;

describe('the thesis’s direct evolution agrees with the factorised default', () => {
  const [right, lock] = [rightUnder(market), lockUnder(market)];

  test.each(CREDIT_STATES.flatMap((creditState) => SCHEMES.map((scheme) => ({ creditState, scheme }))))(
    'on a loan option, evolving $creditState by $scheme',
    (choices) => {
      expect(Math.abs(lockUnder(withRateModel(market, choices)) / lock - 1)).toBeLessThan(0.005);
    },
  );

  test.each(['spread', 'defaultableRate'])('on a cancellable loan, evolving %s', (creditState) => {
    expect(Math.abs(rightUnder(withRateModel(market, { creditState })) - right)).toBeLessThan(BASIS_POINT);
  });

  test.each(CREDIT_STATES)('under the terminal measure, evolving %s', (creditState) => {
    const terminal = withRateModel(market, { measure: 'terminal', creditState });
    expect(Math.abs(rightUnder(terminal) - right)).toBeLessThan(3 * BASIS_POINT);
  });

  test('with a matrix of loadings whose rows have the same length and direction', () => {
    const BB = { ...market.credit.BB, volatility: 0, loadings: [[0.36, 0.27]] };
    expect(Math.abs(lockUnder({ ...market, credit: { BB } }) / lock - 1)).toBeLessThan(0.015);
  });
});

test('a full blend is the normal model: a caplet at the money has Bachelier’s value', () => {
  const normal = withRateModel(
    { ...market, curve: { type: 'zero', points: [['10Y', 0]] } },
    { blend: 1, displacement: 0, volatility: { a: 0, b: 0, c: 0, d: 0.01 } },
  );
  const { value } = priced(normal, { type: 'caplet', notional: 1e6, fixing: '2027-12-21', strike: 0 });
  expect(value / ((1e6 * (183 / 365) * 0.01) / Math.sqrt(2 * Math.PI))).toBeCloseTo(1, 2);
});
