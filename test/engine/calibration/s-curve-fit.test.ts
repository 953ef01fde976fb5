import { expect, test } from 'vitest';
import { fitSCurve } from '../../../src-engine/calibration/s-curve-fit.ts';
import { PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
import { sCurveOf } from '../../../src-engine/pricing/quote/s-curve.ts';
import { HULL_WHITE_MARKET } from '../../support/markets.ts';
import { runOn, simulationOf } from '../../support/pricing.ts';

const run = runOn(HULL_WHITE_MARKET, 1024);
const loan = { rating: 'BBB', termMonths: 96, amortization: 'bullet' };
const incentives = [-200, -100, -50, 0, 50, 100, 150, 200, 300].map((bp) => bp / 1e4);

const worstMiss = ({ points }) => Math.max(...points.map(({ model, observed }) => Math.abs(model - observed)));

test.each([
  ['alert', 'typical'],
  ['typical', 'slow'],
  ['slow', 'typical'],
  ['professional', 'typical'],
])('the S-curve of %s borrowers, from other paths, is fitted within a point from %s', (known, from) => {
  const { points } = sCurveOf(simulationOf(HULL_WHITE_MARKET, 32_768, 9), loan, PRESETS[known], incentives);
  const observations = points.map(({ incentive, cpr }) => ({ incentive, observed: cpr }));
  const fit = fitSCurve(run, observations, loan, from);
  expect(worstMiss(fit)).toBeLessThan(0.01);
  expect(Math.abs(fit.cpr - PRESETS[known].cpr)).toBeLessThan(0.005);
  expect(fit).toMatchObject({ from, rampMonths: PRESETS[from].rampMonths });
});

test('a logistic curve that levels off at 45% is fitted within two points, at any number of incentives', () => {
  const observations = Array.from({ length: 41 }, (_, k) => {
    const bp = -200 + 15 * k;
    return { incentive: bp / 1e4, observed: 0.05 + 0.4 / (1 + Math.exp(-(bp - 75) / 35)) };
  });
  const fit = fitSCurve(run, observations, loan, 'typical');
  expect(worstMiss(fit)).toBeLessThan(0.02);
  const [far] = sCurveOf(simulationOf(HULL_WHITE_MARKET), loan, fit, [0.06]).points;
  expect(Math.abs(far.cpr - 0.45)).toBeLessThan(0.02);
});
