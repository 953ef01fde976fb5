import { curvesOf, dayOf, paymentsOf } from './contract.ts';

const DEVIATIONS = 7;

/**
 * A loan's value under continuous-time Hull-White with fixed default intensities, by Gaussian quadrature on a grid. It
 * shares nothing with the engine: neither its schedule and curves, nor its model, paths and regression.
 *
 * In the linear Gauss-Markov form, x is a martingale of variance ζ(t), and a deflated bond is P(0,T)·exp(−Hx − H²ζ/2).
 */
export function gridValue(marketFile, terms, points = 601) {
  const { today, discount, survival } = curvesOf(marketFile, terms.rating);
  const { margin = 0, recovery = 0 } = marketFile.credit[terms.rating];
  const { barrier = 0, cpr = 0, behaviour = 'optimal' } = terms;
  const [payments, start] = [paymentsOf(terms), dayOf(terms.start)];
  const next = payments.findIndex(({ date }) => date > today);
  const { meanReversion: a, volatility } = marketFile.rateModel;
  const years = (date) => (date - today) / 365;
  const zeta = (t) => (volatility ** 2 * Math.expm1(2 * a * t)) / (2 * a);
  const middle = years(payments.at(-1).date) / 2;
  const loading = (t) => (Math.exp(-a * middle) - Math.exp(-a * t)) / a;
  const kept = (t) => Math.exp(-margin * t) * survival(t);

  const flows = payments.slice(next).map((payment) => {
    const t = years(payment.date);
    const defaults = survival(Math.max(years(payment.from), 0)) - survival(t);
    const recovered = (terms.recovery ?? recovery) * payment.before * defaults;
    const expected = payment.amount * kept(t) + recovered * Math.exp(-margin * t);
    return { ...payment, t, expected, discount: discount(t), h: loading(t) };
  });

  const spacing = (2 * DEVIATIONS) / (points - 1);
  const nodes = Array.from({ length: points }, (_, i) => i * spacing - DEVIATIONS);
  /** The expectations of the two lists, which lie on the grid of variance `to`, from x at variance `from`. */
  const expected = ({ lender, borrower, variance: to }, x, from) => {
    const [centre, width] = [x / Math.sqrt(to), Math.sqrt(1 - from / to)];
    const first = Math.max(0, Math.ceil((centre - 6 * width + DEVIATIONS) / spacing));
    const sums = [0, 0, 0];
    for (let i = first; i < points && nodes[i] < centre + 6 * width; i++) {
      const weight = Math.exp(-0.5 * ((nodes[i] - centre) / width) ** 2);
      sums[0] += weight * lender[i];
      sums[1] += weight * borrower[i];
      sums[2] += weight;
    }
    return [sums[0] / sums[2], sums[1] / sums[2]];
  };

  const turnover = 1 - (1 - cpr) ** (flows[0].months / 12);
  let later;
  for (let j = flows.length - 2; j >= 0; j--) {
    const cost = flows[j];
    if (cost.penalty === undefined) continue;
    const variance = zeta(flows[j].t);
    const states = nodes.map((node) => {
      const x = node * Math.sqrt(variance);
      const bond = ({ discount, h }) => discount * Math.exp(-h * x - 0.5 * h * h * variance);
      const through = cost.madeWholeThrough - next;
      let [hold, makeWhole] = [0, through < 0 ? 0 : flows[through].balance * bond(flows[through])];
      for (let i = j + 1; i < flows.length; i++) {
        const price = bond(flows[i]);
        hold += flows[i].expected * price;
        if (i <= through) makeWhole += flows[i].amount * price;
      }
      const gain = hold - kept(flows[j].t) * Math.max((cost.balance + cost.penalty) * bond(flows[j]), makeWhole);
      const netGain = gain - barrier * cost.balance * kept(flows[j].t) * bond(flows[j]);
      const [lender, borrower] = later ? expected(later, x, variance) : [0, 0];
      return { gain, netGain, lender, borrower, edge: behaviour === 'optimal' ? netGain - borrower : netGain };
    });
    // The cell that holds the boundary is shared between the two sides, since the lender's value jumps there.
    const cancelling = states.map(({ edge }, i) => {
      const slope = Math.abs(states[Math.min(i + 1, points - 1)].edge - states[Math.max(i - 1, 0)].edge) / 2;
      return Math.min(Math.max(0.5 + edge / (slope || 1e-300), 0), 1);
    });
    const value = (now, waiting) =>
      states.map((state, i) => {
        const chosen = cancelling[i] * state[now] + (1 - cancelling[i]) * state[waiting];
        return turnover * state.gain + (1 - turnover) * chosen;
      });
    later = { variance, lender: value('gain', 'lender'), borrower: value('netGain', 'borrower') };
  }

  const [optionValue, borrowerOptionValue] = later ? expected(later, 0, 0) : [0, 0];
  const drawing = start > today ? terms.principal * kept(years(start)) * discount(years(start)) : 0;
  const valueWithoutOption = flows.reduce((sum, flow) => sum + flow.expected * flow.discount, 0) - drawing;
  return { valueWithoutOption, optionValue, borrowerOptionValue, value: valueWithoutOption - optionValue };
}
