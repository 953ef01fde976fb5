import { curvesOf } from './contract.ts';
import { indexOn, projectedPeriods, rateIn } from './floating-contract.ts';

const DEVIATIONS = 6;
const POINTS = 121;
const SPACING = (2 * DEVIATIONS) / (POINTS - 1);
const NODES = Array.from({ length: POINTS }, (_, i) => i * SPACING - DEVIATIONS);
const FIGURES = ['hold', 'lender', 'borrower'];

/** The weights of a grid of variance `to`, seen from x at variance `from`. */
function weightsOf(x, from, to) {
  const [centre, width] = [x / Math.sqrt(to), Math.sqrt(1 - from / to)];
  const weights = NODES.map((node, i) => [i, Math.exp(-0.5 * ((node - centre) / width) ** 2)]);
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  return weights.flatMap(([i, weight]) => (weight > 1e-9 * total ? [[i, weight / total]] : []));
}

/** The share of each node's cell in which `edges` is positive. The lender's value jumps at the boundary. */
const cellShares = (edges) =>
  edges.map((edge, i) => {
    const slope = Math.abs(edges[Math.min(i + 1, POINTS - 1)] - edges[Math.max(i - 1, 0)]) / 2;
    return Math.min(Math.max(0.5 + edge / (slope || 1e-300), 0), 1);
  });

/**
 * As `gridValue`, for a loan that has started and whose rate can change: the grid has the rate in force as its second
 * dimension, so floors and caps are exact. It knows every clause, and the yearly allowance.
 */
export function floatingGridValue(marketFile, loan, rateCount = 45) {
  const { today, discount, survival } = curvesOf(marketFile, loan.rating);
  const { margin = 0, recovery = 0 } = marketFile.credit[loan.rating];
  const { barrier = 0, cpr = 0, freeShare = 0, behaviour = 'optimal' } = loan;
  const { meanReversion: a, volatility } = marketFile.rateModel;
  const years = (day) => (day - today) / 365;
  const zeta = (day) => (volatility ** 2 * Math.expm1(2 * a * years(day))) / (2 * a);
  const priceAt = (x, variance) => (day) => {
    const h = (Math.exp(-3 * a) - Math.exp(-a * years(day))) / a;
    return discount(years(day)) * Math.exp(-h * x - 0.5 * h * h * variance);
  };
  const index = marketFile.indices?.[loan.index];
  const periods = projectedPeriods(loan, today, (day) => indexOn(index, day, priceAt(0, 0)));
  const next = periods.findIndex(({ date }) => date > today);
  const net = (day) => Math.exp(-margin * years(day));
  const kept = (day) => net(day) * survival(years(day));
  const paid = (period, rate) => period.before * (1 + rate * period.years) - period.balance;
  const recovered = ({ from, date, before }) =>
    recovery * before * net(date) * (survival(Math.max(years(from), 0)) - survival(years(date)));
  const expectedOf = (period, rate) => paid(period, rate) * kept(period.date) + recovered(period);

  const [low, high] = [Math.max(loan.floor ?? -1, -0.04), Math.min(loan.cap ?? 1, 0.18)];
  const even = loan.index
    ? Array.from({ length: rateCount }, (_, r) => low + ((high - low) * r) / (rateCount - 1))
    : [low, high];
  const known = [loan.rate, ...(loan.rateSteps ?? []).map(([, rate]) => rate)];
  const rates = [...even.filter((rate) => known.every((one) => Math.abs(one - rate) > 1e-9)), ...known].sort(
    (x, y) => x - y,
  );
  const atRate = (values, rate) => {
    let r = 0;
    while (r < rates.length - 2 && rates[r + 1] < rate) r++;
    return values[r] + ((values[r + 1] - values[r]) * (rate - rates[r])) / (rates[r + 1] - rates[r]);
  };

  /** For each rate of the period that ends on a grid's date: what its figures are worth from x. */
  const expected = (grid, period, x, variance) => {
    const [weights, price] = [weightsOf(x, variance, zeta(period.date)), priceAt(x, variance)(period.date)];
    const mean = (figure, r) => (grid ? weights.reduce((sum, [i, w]) => sum + w * grid[r][figure][i], 0) : 0);
    const [hold, lender, borrower] = FIGURES.map((figure) => rates.map((_, r) => mean(figure, r)));
    return { hold: hold.map((value, r) => value + expectedOf(period, rates[r]) * price), lender, borrower };
  };

  /** A make-whole amount takes the later rates from that day's forwards. */
  const strikeOf = (k, { price, indices }, ended) => {
    const { code, size, spread, through, balance, date } = periods[k];
    const penalty = { '': size / 100, YM: size / 100, I: (size * ended) / 12, RD: (size * ended) / 12, O: 0 };
    const least = balance * (1 + Math.max(penalty[code] ?? Math.min(0.03, ended / 2), 0)) * kept(date) * price[k];
    if (code !== 'YM' && code !== 'RD') return least;
    const factor = (day) => (code === 'RD' ? kept(day) : kept(date) * Math.exp((-spread * (day - date)) / 365e4));
    let whole = periods[through].balance * factor(periods[through].date) * price[through];
    for (let j = k + 1, rate = ended; j <= through; j++) {
      rate = rateIn(loan, periods[j], indices[j], rate);
      whole +=
        (paid(periods[j], rate) * factor(periods[j].date) + (code === 'RD' ? recovered(periods[j]) : 0)) * price[j];
    }
    return Math.max(least, whole);
  };

  let grid;
  for (let k = periods.length - 2; k >= next; k--) {
    const [{ date, balance, code, months, hasAllowance, through }, following] = [periods[k], periods[k + 1]];
    const states = NODES.map((node) => {
      const x = node * Math.sqrt(zeta(date));
      const price = priceAt(x, zeta(date));
      const isRead = (j) => j === k + 1 || (j > k && j <= through && (code === 'YM' || code === 'RD'));
      return {
        price: periods.map((period) => price(period.date)),
        indices: periods.map(({ resets, from }, j) => resets && isRead(j) && indexOn(index, from, price)),
        later: expected(grid, following, x, zeta(date)),
      };
    });
    const par = states.map(({ price }) => balance * kept(date) * price[k]);
    grid = rates.map((ended) => {
      const [hold, lender, borrower] = FIGURES.map((figure) =>
        states.map(({ later, indices }) => atRate(later[figure], rateIn(loan, following, indices[k + 1], ended))),
      );
      const leave = (gains, netGains, shares) =>
        shares.forEach((share, i) => {
          lender[i] += share * (gains[i] - lender[i]);
          borrower[i] += share * (netGains[i] - borrower[i]);
        });
      const choose = (gains, part) => {
        const netGains = gains.map((gain, i) => gain - barrier * par[i]);
        const edges = netGains.map((gain, i) => gain - (behaviour === 'optimal' ? borrower[i] : 0));
        leave(
          gains,
          netGains,
          cellShares(edges).map((share) => share * part),
        );
      };
      const gains = code === 'L' ? undefined : states.map((state, i) => hold[i] - strikeOf(k, state, ended));
      if (gains) choose(gains, 1);
      if (hasAllowance)
        choose(
          hold.map((value, i) => value - par[i]),
          Math.min(1, (freeShare * loan.principal) / balance),
        );
      if (gains)
        leave(
          gains,
          gains,
          NODES.map(() => 1 - (1 - cpr) ** (months / 12)),
        );
      return { hold, lender, borrower };
    });
  }
  const now = expected(grid, periods[next], 0, 0);
  const [valueWithoutOption, optionValue, borrowerOptionValue] = FIGURES.map((figure) =>
    atRate(now[figure], periods[next].rate),
  );
  return { valueWithoutOption, optionValue, borrowerOptionValue, value: valueWithoutOption - optionValue };
}
