import { redemptionAfter } from '../../src-engine/loans/clauses/redemption.ts';
import { balanceBefore, resolveLoan } from '../../src-engine/loans/resolve.ts';
import { standingOn } from '../../src-engine/loans/standing.ts';
import { creditOf, parseMarket, resolveMarket } from '../../src-engine/market/resolve.ts';

const DEVIATIONS = 7;

/**
 * A loan's value under continuous-time Hull-White with fixed default intensities, by Gaussian quadrature on a grid. It
 * shares the schedule and the curves with the engine, and nothing of its model, paths or regression.
 *
 * In the linear Gauss-Markov form, x is a martingale of variance ζ(t), and a deflated bond is P(0,T)·exp(−Hx − H²ζ/2).
 */
export function gridValue(marketFile, terms, points = 601) {
  const market = resolveMarket(parseMarket(marketFile));
  const { loan, position } = standingOn(resolveLoan(terms), market.today);
  const { next, scale } = position;
  const credit = creditOf(market, terms.rating);
  const { barrier, cpr, behaviour, periodMonths, start } = loan.terms;
  const { meanReversion: a, volatility } = marketFile.rateModel;
  const years = (date) => (date - market.today) / 365;
  const zeta = (t) => (volatility ** 2 * Math.expm1(2 * a * t)) / (2 * a);
  const middle = years(loan.terms.maturity) / 2;
  const loading = (t) => (Math.exp(-a * middle) - Math.exp(-a * t)) / a;
  const kept = (t) => Math.exp(-credit.margin * t) * credit.survival(t);

  const flows = loan.payments.slice(next).map((payment, j) => {
    const t = years(payment.date);
    const before = Math.max(years(loan.payments[next + j - 1]?.date ?? start), 0);
    const defaults = credit.survival(before) - credit.survival(t);
    const recovered = (terms.recovery ?? credit.recovery) * balanceBefore(loan, next + j) * defaults;
    const amount = payment.interest + payment.principal;
    const expected = amount * kept(t) + recovered * Math.exp(-credit.margin * t);
    return { t, amount, expected, balance: payment.balance, discount: market.discount(t), h: loading(t) };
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

  const turnover = 1 - (1 - cpr) ** (periodMonths / 12);
  let later;
  for (let j = flows.length - 2; j >= 0; j--) {
    const cost = redemptionAfter(loan, next + j);
    if (cost === undefined) continue;
    const variance = zeta(flows[j].t);
    const states = nodes.map((node) => {
      const x = node * Math.sqrt(variance);
      const bond = ({ discount, h }) => discount * Math.exp(-h * x - 0.5 * h * h * variance);
      const through = cost.makeWholeThrough === undefined ? -1 : cost.makeWholeThrough - next;
      let [hold, makeWhole] = [0, through < 0 ? 0 : flows[through].balance * bond(flows[through])];
      for (let i = j + 1; i < flows.length; i++) {
        const price = bond(flows[i]);
        hold += flows[i].expected * price;
        if (i <= through) makeWhole += flows[i].amount * price;
      }
      const gain = hold - kept(flows[j].t) * Math.max((cost.balance + cost.penalty) * bond(flows[j]), makeWhole);
      const felt = gain - barrier * cost.balance * kept(flows[j].t) * bond(flows[j]);
      const [lender, borrower] = later ? expected(later, x, variance) : [0, 0];
      return { gain, felt, lender, borrower, edge: behaviour === 'optimal' ? felt - borrower : felt };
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
    later = { variance, lender: value('gain', 'lender'), borrower: value('felt', 'borrower') };
  }

  const [optionValue, borrowerOptionValue] = (later ? expected(later, 0, 0) : [0, 0]).map((value) => value * scale);
  const drawing = start > market.today ? terms.principal * kept(years(start)) * market.discount(years(start)) : 0;
  const valueWithoutOption = scale * flows.reduce((sum, flow) => sum + flow.expected * flow.discount, 0) - drawing;
  return { valueWithoutOption, optionValue, borrowerOptionValue, value: valueWithoutOption - optionValue };
}
