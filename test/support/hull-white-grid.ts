import { curvesOf, dayOf, paymentsOf } from './contract.ts';

const DEVIATIONS = 7;

const REAL = { behaviour: 'optimal', barrierSpread: 1, rampMonths: 30, turnoverPays: 'percentages' };
const PRESETS = {
  professional: { behaviour: 'optimal' },
  alert: { ...REAL, barrier: 0.01, attention: 0.8, cpr: 0.05 },
  typical: { ...REAL, barrier: 0.025, attention: 0.55, passiveShare: 0.15, cpr: 0.06 },
  slow: { ...REAL, barrier: 0.04, attention: 0.3, passiveShare: 0.3, cpr: 0.05 },
};

const clamp = (share) => Math.min(Math.max(share, 0), 1);

/**
 * A loan's value under continuous-time Hull-White with fixed default intensities, by Gaussian quadrature on a grid. It
 * shares nothing with the engine: neither its schedule and curves, nor its model, paths and regression.
 *
 * In the linear Gauss-Markov form, x is a martingale of variance ζ(t), and a deflated bond is P(0,T)·exp(−Hx − H²ζ/2).
 */
export function gridValue(marketFile, stated, points = 601) {
  const preset = PRESETS[stated.behaviour];
  const terms = preset ? { ...preset, ...stated, behaviour: preset.behaviour } : stated;
  const [active, share] = [groupValue(marketFile, terms, points), terms.passiveShare ?? 0];
  if (share === 0) return active;
  const passive = groupValue(marketFile, { ...terms, attention: 0 }, points);
  return Object.fromEntries(
    Object.entries(active).map(([name, value]) => [name, (1 - share) * value + share * passive[name]]),
  );
}

function groupValue(marketFile, terms, points) {
  const { today, discount, survival } = curvesOf(marketFile, terms.rating);
  const { margin: ratingsMargin = 0, recovery = 0 } = marketFile.credit[terms.rating];
  const margin = ratingsMargin + (terms.extraMargin ?? 0);
  const {
    barrier = 0,
    barrierSpread = 0,
    attention = 1,
    cpr = 0,
    rampMonths,
    turnoverPays,
    behaviour = 'optimal',
  } = terms;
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

  const { months } = flows[0];
  const considering = 1 - (1 - attention) ** (months / 12);
  let later;
  for (let j = flows.length - 2; j >= 0; j--) {
    const cost = flows[j];
    if (cost.penalty === undefined) continue;
    const variance = zeta(flows[j].t);
    const speed = rampMonths ? cpr * Math.min(((next + j + 1) * months) / rampMonths, 1) : cpr;
    const turnover =
      turnoverPays === 'percentages' && cost.madeWholeThrough >= 0 ? 0 : 1 - (1 - speed) ** (months / 12);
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
      const atPar = cost.balance * kept(flows[j].t) * bond(flows[j]);
      const [lowest, highest] = [-1, 1].map((side) => barrier * (1 + side * barrierSpread) * atPar);
      const [lender, borrower] = later ? expected(later, x, variance) : [0, 0];
      const edge = behaviour === 'optimal' ? gain - borrower : gain;
      const netGain = gain - (lowest + Math.min(Math.max(edge, lowest), highest)) / 2;
      const onSale = turnoverPays === 'nothing' ? hold - atPar : gain;
      return { gain, netGain, onSale, lender, borrower, excess: edge - lowest, width: highest - lowest };
    });
    // With one barrier the lender's value jumps at the boundary, so the cell that holds it is shared between the two sides.
    const cancelling = states.map(({ excess, width }, i) => {
      const slope = Math.abs(states[Math.min(i + 1, points - 1)].excess - states[Math.max(i - 1, 0)].excess) / 2;
      return considering * clamp(width > 0 ? excess / width : 0.5 + excess / (slope || 1e-300));
    });
    const value = (now, waiting) =>
      states.map((state, i) => {
        const chosen = cancelling[i] * state[now] + (1 - cancelling[i]) * state[waiting];
        return turnover * state.onSale + (1 - turnover) * chosen;
      });
    later = { variance, lender: value('gain', 'lender'), borrower: value('netGain', 'borrower') };
  }

  const [optionValue, borrowerOptionValue] = later ? expected(later, 0, 0) : [0, 0];
  const drawing = start > today ? terms.principal * kept(years(start)) * discount(years(start)) : 0;
  const valueWithoutOption = flows.reduce((sum, flow) => sum + flow.expected * flow.discount, 0) - drawing;
  return { valueWithoutOption, optionValue, borrowerOptionValue, value: valueWithoutOption - optionValue };
}
