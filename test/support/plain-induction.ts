// The kernel's backward induction in plain double precision: its oracle. It takes the same coefficients and components.
import { Matrix, solve } from 'ml-matrix';
import {
  BLOCK_PATHS,
  COEFFICIENT_BYTES,
  CREDIT_TERMS,
  FIRST_CROSS_TERMS,
  RATE_TERMS,
  SECOND_CROSS_TERMS,
} from '../../src-engine/monte-carlo/kernel/layout.ts';
import { sum } from './pricing.ts';

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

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
  const design = new Matrix(paths.map((path) => basis(path).map((term) => term * Math.sqrt(path.deflator))));
  const target = paths.map(({ value, deflator, forward }) => (value / deflator - forward) * Math.sqrt(deflator));
  const fit = solve(design, Matrix.columnVector(target), true).to1DArray();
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
 * `dates` run backwards, each with its `index`, `reading`, `barrier`, `turnover` and its pairs of coefficients: `gain`, `forward`
 * and, under yield maintenance, `floor`. Gives each path's controlled value and the index on which it stops.
 */
export function plainInduction(loanPaths, dates, optimal) {
  const { count } = loanPaths.store;
  const paths = Array.from({ length: count }, () => ({ value: 0, control: 0, stop: dates.length }));
  const mean = (of) => sum(paths.map(of)) / count;
  let next = { turnoverSlope: 0, turnoverValue: 0, weight: 0, centre: 0, spread: 0 };

  for (const { index, reading, barrier, turnover, ...pairs } of dates) {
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
      const [{ amount, deflator, credit }, forward] = [gains[at], forwards[at].amount];
      const ramp = clamp(0.7 + (next.spread && (forward - next.centre) / (7 * next.spread)), 0, 1);
      path.value -= (next.turnoverSlope + next.weight * ramp ** 2) * (path.control - deflator * forward);
      Object.assign(path, {
        control: deflator * amount,
        gain: Math.min(amount, floors[at].amount),
        forward,
        deflator,
        credit,
      });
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
        barrier > 0 ? paths : paths.slice(0, count / 2),
        floor,
        ({ gain }) => state(gain) - state(meanGain),
        pairs.floor || !(carryVariance > 1e-12) ? [] : allowed,
      );
      const { least } = next;
      waiting = (path) => path.forward + Math.max(time(path), least);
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
    next = {
      ...line,
      weight: clamp((slope - line.turnoverSlope) / 0.12, 0, 1 - line.turnoverSlope),
      spread,
      centre: ownMean - spread * Math.log(hinge / (1 - hinge)),
      variance,
      largestWaiting: Math.max(0, ...paths.filter(({ stop }) => stop !== index).map(({ gain }) => gain)),
      least: pairs.floor ? -Infinity : -(1 - turnover) * deduction,
    };
  }
  const firstGain = dates.at(-1).gain[0][0];
  const meanControl = mean(({ control }) => control);
  const delta =
    mean(({ value, control }) => value * (control - meanControl)) / mean(({ control }) => (control - meanControl) ** 2);
  return paths.map(({ value, control, stop }) => ({ stop, value: value - delta * (control - firstGain) }));
}
