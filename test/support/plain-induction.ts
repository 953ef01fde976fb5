// The kernel's backward induction in plain double precision: its oracle. It takes the same coefficients and components.
import {
  BLOCK_PATHS,
  COEFFICIENT_BYTES,
  CREDIT_TERMS,
  FIRST_CROSS_TERMS,
  RATE_TERMS,
  SECOND_CROSS_TERMS,
} from '../../src-engine/monte-carlo/kernel/layout.ts';
import { clamp, fitShape, hedge, leastSquares, motionsOn } from './plain-hedge.ts';
import { sum } from './pricing.ts';

/** A pair of coefficients, copied out of the kernel's memory. */
export const coefficientsAt = ({ store }, pair) =>
  [0, COEFFICIENT_BYTES].map((at) => [...store.workspace.floats(pair + at, COEFFICIENT_BYTES / 4)]);

/** What a pair of coefficients comes to on each path, with the path's deflator and first credit component. */
function read({ store, rates, credit }, { step, split }, pairs) {
  return Array.from({ length: store.count }, (_, path) => {
    const later = path < split ? 1 : 0;
    const rowsOf = ({ blocks, count }) =>
      Array.from(
        { length: count + 1 },
        (_, row) =>
          store.workspace.f32[
            blocks / 4 + (path - (path % BLOCK_PATHS)) * (count + 1) + row * BLOCK_PATHS + (path % BLOCK_PATHS)
          ],
      );
    const [[discount, ...xs], [survival, ...ys]] = [
      rowsOf(rates[step + later]),
      credit ? rowsOf(credit[step + later]) : [1],
    ];
    const [[x0 = 0, x1 = 0], [y0 = 0, y1 = 0], terms] = [xs, ys, pairs[later]];
    const linear =
      sum(xs.map((x, at) => x * terms[RATE_TERMS + at])) + sum(ys.map((y, at) => y * terms[CREDIT_TERMS + at]));
    const cross =
      x0 * (y0 * terms[FIRST_CROSS_TERMS] + y1 * terms[FIRST_CROSS_TERMS + 1]) + x1 * y0 * terms[SECOND_CROSS_TERMS];
    return { amount: terms[0] + linear + cross, deflator: discount * survival, credit: y0 };
  });
}

/** Least squares of time value on the terms of `basis`, with the deflator as the weight. Gives the fitted function. */
function regress(paths, basis) {
  const rowOf = (path) => [...basis(path), path.value / path.deflator - path.forward];
  const fit = leastSquares(paths.map((path) => rowOf(path).map((term) => term * Math.sqrt(path.deflator))));
  return (path) => sum(basis(path).map((term, at) => term * fit[at]));
}

function fitTimeValue(paths, floor, u, variables) {
  const fitted = paths.filter(({ gain }) => gain > floor);
  if (fitted.length === 0) return () => 0;
  const affordable = Math.max(1, Math.floor(sum(fitted.map(({ deflator }) => deflator)) / 8));
  const powers = (path) => [0, 1, 2, 3].slice(0, affordable).map((power) => u(path) ** power);
  const cubic = regress(fitted, powers);
  const used = affordable < 4 + 2 * variables.length ? [] : variables;
  const further = used.map((x) => regress(fitted, (path) => [...powers(path), x(path), x(path) * u(path)]));
  return (path) => cubic(path) + sum(further.map((fit) => fit(path) - cubic(path)));
}

/**
 * `dates` run backwards, each with its `index`, `reading`, `barrier`, `turnover`, `lead` and its pairs of coefficients: `gain`, `forward`
 * and, under yield maintenance, `floor`. Gives each path's controlled value and the index on which it stops.
 */
export function plainInduction(loanPaths, dates, optimal, smooth) {
  const { count } = loanPaths.store;
  const paths = Array.from({ length: count }, () => ({ value: 0, control: 0, stop: dates.length }));
  const mean = (of) => sum(paths.map(of)) / count;
  let next = { turnoverSlope: 0, turnoverValue: 0 };
  let loadings = new Array(loanPaths.motions.factors).fill(0);

  /** Hedges from `reading` to the next date. Gives the variance of the gain between the two. */
  const control = (reading) => {
    const motions = motionsOn(loanPaths, reading);
    paths.forEach((path, at) => Object.assign(path, { later: path.motions, motions: motions[at] }));
    if (next.shape === undefined) return 0;
    const timeOf = ({ step }) => motionsOn(loanPaths, { step, split: 0 })[0].time;
    const gap = timeOf(next.reading) - timeOf(reading);
    const move = sum(loadings.map((loading) => loading ** 2)) * gap;
    loadings = hedge(paths, next.shape, loadings, gap);
    return move;
  };

  for (const { index, reading, barrier, turnover, lead, ...pairs } of dates) {
    const blend = (of) => of(0) + (reading.split / count) * (of(1) - of(0));
    const covariance = (a, b) =>
      blend((at) => sum(a[at].slice(RATE_TERMS, FIRST_CROSS_TERMS).map((term, c) => term * b[at][RATE_TERMS + c])));
    const [variance, forwardVariance] = [
      covariance(pairs.gain, pairs.gain) + 1e-14,
      covariance(pairs.forward, pairs.forward),
    ];
    const beta = covariance(pairs.gain, pairs.forward) / variance;
    const [[[ownMean]], [[meanForward]]] = [pairs.gain, pairs.forward];
    const meanGain = Math.min(ownMean, pairs.floor?.[0][0] ?? Infinity);

    const [gains, forwards, floors] = [pairs.gain, pairs.forward, pairs.floor ?? pairs.gain].map((pair) =>
      read(loanPaths, reading, pair),
    );
    paths.forEach((path, at) => {
      const { amount: uncapped, deflator, credit } = gains[at];
      Object.assign(path, { uncapped, deflator, credit, forward: forwards[at].amount });
    });
    const stepVariance = control(reading);
    paths.forEach((path, at) => {
      path.control = path.deflator * path.uncapped;
      path.uncapped += lead * Math.max(path.uncapped - path.forward, 0);
      path.gain = pairs.floor ? Math.min(path.uncapped, floors[at].amount) : path.uncapped;
    });

    const turnoverSlope = clamp(next.turnoverSlope * beta, 0, 0.9);
    const deduction = optimal ? barrier : 0;
    let [floor, waiting] = [barrier, () => -Infinity];
    if (optimal && next.least !== undefined) {
      floor = Math.min(barrier, (barrier + next.turnoverValue - turnoverSlope * meanGain) / (1 - turnoverSlope));
      const move = Math.sqrt(Math.max(next.variance - forwardVariance, 0));
      const fades = beta > 0.1 && !pairs.floor && next.least > -Infinity;
      const reach = fades
        ? Math.max(ownMean + (next.largestWaiting + 1.5 * move - meanForward) / beta - floor, move)
        : Infinity;
      const state = (gain) => 1 / (1 + clamp(gain - floor, 0, reach) / (3 * next.spread));

      const carryVariance = forwardVariance - beta ** 2 * variance;
      const carry = ({ gain, forward }) => (forward - meanForward - beta * (gain - ownMean)) / Math.sqrt(carryVariance);
      const [withGain, withForward] = [pairs.gain, pairs.forward].map((pair) => blend((at) => pair[at][CREDIT_TERMS]));
      const withCarry = (withForward - beta * withGain) / Math.sqrt(carryVariance);
      const ownCredit = (path) => path.credit - (withGain * (path.gain - ownMean)) / variance - withCarry * carry(path);
      const allowed = loanPaths.credit ? [carry, ownCredit] : loanPaths.rateFactors > 1 ? [carry] : [];
      const time = fitTimeValue(
        paths,
        floor,
        ({ gain }) => state(gain) - state(meanGain),
        pairs.floor || !(carryVariance > 1e-12) ? [] : allowed,
      );
      const { least } = next;
      waiting = (path) => path.forward + Math.max(time(path), least);
      for (const path of smooth ? paths : []) {
        const fitted = Math.max(waiting(path), floor - barrier);
        const share = clamp((path.gain - barrier) / Math.max(fitted, 1e-7), 0, 1) ** 2;
        path.value += share * (path.deflator * fitted - path.value);
      }
    }

    for (const path of paths) {
      if (path.gain > floor && path.gain - deduction > waiting(path))
        Object.assign(path, { stop: index, value: path.deflator * (path.gain - deduction) });
      path.value += turnover * (path.deflator * path.gain - path.value);
    }

    const meanValue = mean(({ value }) => value);
    const slope =
      (mean(({ value, gain }) => value * gain) -
        meanValue * (mean(({ deflator, gain }) => deflator * (gain - deduction)) + deduction)) /
      variance;
    const line = {
      turnoverSlope: Math.min(turnover + (1 - turnover) * turnoverSlope, 0.999),
      turnoverValue: turnover * meanGain + (1 - turnover) * next.turnoverValue,
    };
    const hinge = clamp((slope - line.turnoverSlope) / (1 - line.turnoverSlope), 1e-3, 0.99);
    const spread = Math.max((meanValue - line.turnoverValue) / (1 - line.turnoverSlope) / -Math.log1p(-hinge), 1e-6);
    const largestWaiting = Math.max(0, ...paths.filter(({ stop }) => stop !== index).map(({ gain }) => gain));
    const shape = fitShape(paths.slice(0, Math.max(count / 2, 512)), {
      width: Math.max(2 * spread, Math.sqrt(stepVariance), 0.15 * Math.sqrt(variance)),
      meanGain: ownMean,
      line: (gain) => line.turnoverValue + line.turnoverSlope * (gain - ownMean),
      reach: 0.7 * largestWaiting,
    });
    next = {
      ...line,
      reading,
      shape,
      spread,
      variance,
      largestWaiting,
      least: pairs.floor ? -Infinity : -(1 - turnover) * deduction,
    };
  }
  const firstGain = dates.at(-1).gain[0][0];
  for (const path of paths) Object.assign(path, { forward: firstGain, deflator: 1, unhedged: path.value });
  const { width, at: fitted } = next.shape;
  const hinge = (gain, further) => (gain + Math.hypot(width, gain)) / 2 + fitted(gain, further) - fitted(gain);
  next.shape = { width, at: hinge };
  control({ step: 0, split: 0 });
  const termsOf = (path) => [1, path.control - firstGain, path.unhedged - path.value];
  const [, ofGain, ofHedge] = leastSquares(paths.map((path) => [...termsOf(path), path.unhedged]));
  return paths.map((path) => {
    const [, offset, profit] = termsOf(path);
    return { stop: path.stop, value: path.unhedged - ofGain * offset - ofHedge * profit };
  });
}
