// Caplets without simulation. With ℓ and h frozen at today's, log(L + displacement) and the log of a rating's whole spread
// have independent increments under the caplet's own forward measure, and so known characteristic functions. Their
// densities come back by Fang and Oosterlee's cosine series.
import { InputError } from '../../errors.ts';
import type { Driver } from '../../market/driver.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import { checkDisplacement, type ForwardModel } from '../rates/forward-model.ts';
import { modelOf } from '../rates/market-model.ts';
import { checkJumpingRates, checkLoadings, jumpLoading } from './domain.ts';
import { driverVariance, fineJumpRule } from './nig.ts';

type Complex = [re: number, im: number];

const TIME_STEPS = 24;
/** The series covers this many standard deviations either side, and as many lengths of the jumps' tails. */
const WIDTH = 10;
const MOST_TERMS = 4096;
const NEGLIGIBLE = 1e-9;
const SPREAD_POINTS = 1024;

/** A stretch of time in the life of a martingale e^Y. */
interface Stretch {
  readonly years: number;
  /** On the factor that jumps. */
  readonly loading: number;
  /** The variance a year from the other factors. */
  readonly brownian: number;
  /** The density, at a jump's size, of the forward measure's jumps against the driver's own. */
  readonly tilt: (size: number) => number;
}

/** The density of Y on [from, from + width], as Σ terms[n]·cos(nπ(y − from)/width). */
interface Density {
  readonly from: number;
  readonly width: number;
  readonly terms: readonly number[];
}

/** The driver's cumulant at re + i·im. */
function complexCumulant(driver: Driver | undefined, re: number, im: number): Complex {
  const brownian = driver === undefined ? 1 : (driver.diffusion ?? 0) ** 2;
  const quadratic: Complex = [(brownian * (re * re - im * im)) / 2, brownian * re * im];
  if (driver === undefined) return quadratic;
  const { alpha, beta, delta } = driver;
  const [p, q] = [re * (2 * beta + re) - im * im, 2 * im * (beta + re)];
  const gamma = Math.sqrt(alpha ** 2 - beta ** 2);
  const root = Math.sqrt((Math.hypot(gamma ** 2 - p, q) + gamma ** 2 - p) / 2);
  const [a, b] = [gamma + root, -q / (2 * root)];
  const scale = delta / (a * a + b * b);
  return [quadratic[0] + scale * (p * a + q * b), quadratic[1] + scale * (q * a - p * b)];
}

/** Undefined if Y does not move. */
function densityOf(stretches: readonly Stretch[], driver: Driver | undefined): Density | undefined {
  const rule = fineJumpRule(driver);
  let [variance, drift, tail] = [0, 0, 0];
  const extraJumps: { size: number; weight: number }[] = [];
  for (const { years, loading, brownian, tilt } of stretches) {
    variance += years * (loading ** 2 * driverVariance(driver) + brownian);
    drift -= years * (complexCumulant(driver, loading, 0)[0] + brownian / 2);
    if (driver) tail = Math.max(tail, Math.abs(loading) / (driver.alpha - Math.abs(driver.beta)));
    rule.sizes.forEach((size, node) => {
      const weight = years * rule.weights[node]! * (tilt(size) - 1);
      if (Math.abs(weight * size * size) < 1e-13) return;
      extraJumps.push({ size: loading * size, weight });
      drift -= weight * Math.expm1(loading * size);
    });
  }
  if (variance < 1e-20) return undefined;
  const half = WIDTH * (Math.sqrt(variance) + tail);
  const [from, width] = [-variance / 2 - half, 2 * half];
  const terms = [1 / width];
  for (let size = 1; size > NEGLIGIBLE && terms.length < MOST_TERMS;) {
    const u = (terms.length * Math.PI) / width;
    let [re, im] = [0, u * (drift - from)];
    for (const { years, loading, brownian } of stretches) {
      const [real, imaginary] = complexCumulant(driver, 0, u * loading);
      re += years * (real - (u * u * brownian) / 2);
      im += years * imaginary;
    }
    for (const jump of extraJumps) {
      re -= 2 * jump.weight * Math.sin((u * jump.size) / 2) ** 2;
      im += jump.weight * Math.sin(u * jump.size);
    }
    size = Math.exp(re);
    terms.push((2 * size * Math.cos(im)) / width);
  }
  return { from, width, terms };
}

/** E[(strike − e^Y)⁺]: bounded, so that cutting off the tails costs little. */
function put(density: Density | undefined, strike: number): number {
  if (density === undefined || strike <= 0) return Math.max(strike - 1, 0);
  const { from, width, terms } = density;
  const span = Math.log(strike) - from;
  if (span <= 0 || span >= width) return Math.max(strike - 1, 0);
  return terms.reduce((sum, term, n) => {
    const u = (n * Math.PI) / width;
    const [cos, sin] = [Math.cos(u * span), Math.sin(u * span)];
    return (
      sum + term * (strike * (n === 0 ? span : sin / u) - (strike * (cos + u * sin) - Math.exp(from)) / (1 + u * u))
    );
  }, 0);
}

function stretchesTo(fixing: number, at: (time: number) => Omit<Stretch, 'years'>): Stretch[] {
  return Array.from({ length: TIME_STEPS }, (_, step) => ({
    years: fixing / TIME_STEPS,
    ...at(((step + 0.5) * fixing) / TIME_STEPS),
  }));
}

/** Π (1 + share·(e^(loading·x) − 1)) over the periods of `model` from `first` to `last` that are live at `time`. */
function frozenProduct(model: ForwardModel, first: number, last: number, time: number): (size: number) => number {
  const { times, accruals } = model.tenor;
  const live = model.initial.flatMap((rate, period) => {
    if (period < first || period > last || times[period]! <= time) return [];
    const share = (accruals[period]! * (rate + model.displacements[period]!)) / (1 + accruals[period]! * rate);
    return [{ share, loading: jumpLoading(model, period, time) }];
  });
  return (size) => live.reduce((product, { share, loading }) => product * (1 + share * Math.expm1(loading * size)), 1);
}

/** The values of 1 + δS at the fixing, with their chances, for the whole spread S of the last of `spreads`. */
function spreadOutcomes(
  spreads: readonly ForwardModel[],
  period: number,
  driver: Driver | undefined,
): [number, number][] {
  const [first] = spreads;
  if (first === undefined) return [[1, 1]];
  const accrued = spreads.map(({ initial }) => first.tenor.accruals[period]! * initial[period]!);
  const whole = accrued.reduce((product, part) => product * (1 + part), 1) - 1;
  const shares = accrued.map((part) => (whole > 0 ? ((part / (1 + part)) * (1 + whole)) / whole : 0));
  const stretches = stretchesTo(first.tenor.times[period]!, (time) => {
    const products = spreads.map((model) => frozenProduct(model, 0, period, time));
    return {
      loading: spreads.reduce((sum, model, j) => sum + shares[j]! * model.volatility(period, time), 0),
      brownian: 0,
      tilt: (size) => products.reduce((tilt, product) => tilt / product(size), 1),
    };
  });
  const density = densityOf(stretches, driver);
  if (density === undefined) return [[1 + whole, 1]];
  const { from, width, terms } = density;
  const points = Math.max(SPREAD_POINTS, terms.length);
  return Array.from({ length: points }, (_, point) => {
    const share = (point + 0.5) / points;
    const chance = (terms.reduce((sum, term, n) => sum + term * Math.cos(n * Math.PI * share), 0) * width) / points;
    return [1 + whole * Math.exp(from + share * width), chance];
  });
}

/**
 * E[δ·(strike − rate)⁺] at each strike, for a tenor period, under its forward measure: a floorlet before discounting, and a caplet by
 * parity. The rate is the risk-free one with `spreads` stacked on it.
 */
function fourierFloorlets(
  { rates, spreads, driver }: { rates: ForwardModel; spreads: readonly ForwardModel[]; driver: Driver | undefined },
  period: number,
  strikes: readonly number[],
): number[] {
  if (driver) checkJumpingRates(rates, driver);
  for (const model of spreads) if (driver) checkLoadings(model, driver, 'a rating’s spreads');
  const [accrual, displacement] = [rates.tenor.accruals[period]!, rates.displacements[period]!];
  const stretches = stretchesTo(rates.tenor.times[period]!, (time) => {
    const loading = jumpLoading(rates, period, time);
    const brownian = Math.max(rates.volatility(period, time) ** 2 - loading ** 2, 0);
    return { loading, brownian, tilt: frozenProduct(rates, period + 1, Infinity, time) };
  });
  const density = densityOf(stretches, driver);
  const displaced = rates.initial[period]! + displacement;
  const outcomes = spreadOutcomes(spreads, period, driver);
  // With g = 1 + δS, the payoff is g·δ·(strike′ − L)⁺, where 1 + δ·strike′ = (1 + δ·strike)/g.
  return strikes.map((strike) =>
    outcomes.reduce((sum, [growth, chance]) => {
      const shifted = ((1 + accrual * strike) / growth - 1) / accrual + displacement;
      return sum + chance * growth * accrual * displaced * put(density, shifted / displaced);
    }, 0),
  );
}

/** The caplet and the floorlet on a notional of 1, at each strike, on the risk-free rate with `spreads` stacked on it. */
export function fourierOptions(
  market: ResolvedMarket,
  spreads: readonly ForwardModel[],
  period: number,
  strikes: readonly number[],
): { forward: number; caplets: number[]; floorlets: number[] } {
  const { rates, tenor, choices } = modelOf(market);
  if (choices.blend > 0) throw new InputError('A Fourier price needs a rate model without a blend.', 'rateModel.blend');
  checkDisplacement(rates, period + 1);
  const growthOf = (models: readonly ForwardModel[], at: number): number =>
    models.reduce((growth, { initial }) => growth * (1 + tenor.accruals[at]! * initial[at]!), 1);
  let worth = 1;
  for (let at = 0; at <= period; at++) worth /= growthOf([rates, ...spreads], at);
  const accrual = tenor.accruals[period]!;
  const forward = (growthOf([rates, ...spreads], period) - 1) / accrual;
  const floorlets = fourierFloorlets({ rates, spreads, driver: market.market.rateModel.driver }, period, strikes);
  return {
    forward,
    caplets: floorlets.map((floorlet, at) => worth * Math.max(floorlet + accrual * (forward - strikes[at]!), 0)),
    floorlets: floorlets.map((floorlet) => worth * Math.max(floorlet, 0)),
  };
}
