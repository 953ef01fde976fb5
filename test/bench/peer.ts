import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { addMonths, formatDate } from '../../src-engine/dates/calendar.ts';
import { redemptionOn } from '../../src-engine/loans/clauses/redemption.ts';
import { resolveLoan } from '../../src-engine/loans/resolve.ts';
import { creditOf, parseMarket, resolveMarket } from '../../src-engine/market/resolve.ts';

const SCRIPT = fileURLToPath(new URL('quantlib.py', import.meta.url));

/** Debian's package installs for the system's Python, which need not be the first on the path. */
const PYTHONS = ['/usr/bin/python3', 'python3', 'python'];

function callableBond(terms, today) {
  const loan = resolveLoan(terms);
  const calls = loan.periods.flatMap(({ end }, k) => {
    const { penalty, balance } = redemptionOn(loan, k, end);
    return end > today && penalty ? [[formatDate(end), 100 * (1 + penalty.amount / balance)]] : [];
  });
  return { ...terms, periodMonths: loan.terms.periodMonths, calls };
}

/** With no recovery and a fixed intensity, a loan is a risk-free one on the curve of discount × survival. */
function riskyCurve(market, rating) {
  const { survival } = creditOf(market, rating);
  return [0, 3, 12, 24, 60, 120, 360].map((months) => {
    const date = addMonths(market.today, months);
    const years = (date - market.today) / 365;
    return [formatDate(date), market.discount(years) * survival(years)];
  });
}

/** A function that values loans of one rating on QuantLib's tree; undefined if QuantLib is not installed. */
export function findPeer(marketFile) {
  const python = PYTHONS.find((name) => spawnSync(name, ['-c', 'import QuantLib']).status === 0);
  if (python === undefined) return undefined;
  const market = resolveMarket(parseMarket(marketFile));
  return (loans, steps) => {
    const input = JSON.stringify({
      ...marketFile.rateModel,
      steps,
      curve: riskyCurve(market, loans[0].rating),
      loans: loans.map((loan) => callableBond(loan, market.today)),
    });
    const run = spawnSync(python, [SCRIPT], {
      input,
      env: { ...process.env, OMP_NUM_THREADS: '1' },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (run.status !== 0) throw new Error(`QuantLib failed: ${run.stderr}`);
    return JSON.parse(run.stdout);
  };
}
