// Whole `loanwright value` processes, set against the first release, against QuantLib and against each other.
import { bankBook, bulletBook, FLOATERS } from '../support/books.ts';
import { gridValue } from '../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET, MIGRATION_MARKET, SOFR_MARKET } from '../support/markets.ts';
import { rootMeanSquare, sum } from '../support/pricing.ts';
import { bySeed } from './accuracy.ts';
import { BASELINE, baselineRoot, ROOT, valueCommand } from './command.ts';
import { findPeer } from './peer.ts';
import { atLeast, atMost, basisPoints, progress, race, report, seconds, times } from './report.ts';

const PEER_STEPS = [25, 30, 40, 50, 60, 70, 80, 100, 150, 200];
const PEER_ERROR_BP = 1;
/** This many of the bullets are also valued exactly. */
const EXACT_LOANS = 400;
const RISK = ['--risk'];

const bullets = bulletBook(5000);

function againstBaseline(loans, flags, rounds) {
  const rivals = [baselineRoot(), ROOT].map((root) => valueCommand(loans, SOFR_MARKET, { root, flags }));
  return race(rivals, rounds);
}

export async function headline() {
  progress('A bank’s book');
  const [before, now] = await againstBaseline(bankBook(6000), [], 3);
  report('6,000 loans', seconds(now.seconds));
  atMost(`Their time against ${BASELINE}`, now.seconds / before.seconds, times, 1);
  const [riskBefore, risk] = await againstBaseline(bankBook(900), RISK, 2);
  report('900 loans with risk', seconds(risk.seconds));
  atLeast(`Their speed against ${BASELINE}`, riskBefore.seconds / risk.seconds, times, 4);
}

export async function againstPeer() {
  const peer = findPeer(HULL_WHITE_MARKET);
  if (peer === undefined) return report('QuantLib (Debian: quantlib-python)', 'not installed');
  progress('Bullet loans, beside QuantLib');
  const sample = bullets.slice(0, EXACT_LOANS);
  const exact = sample.map((loan) => gridValue(HULL_WHITE_MARKET, loan).value);
  const errorOf = (values) =>
    1e4 * rootMeanSquare(sample.map(({ principal }, at) => (values[at] - exact[at]) / principal));
  const steps = PEER_STEPS.find((count) => errorOf(peer(sample, count).values) <= PEER_ERROR_BP);
  if (steps === undefined) throw new Error(`QuantLib is never within ${PEER_ERROR_BP} bp of the grid.`);
  const onTree = () => {
    const result = peer(bullets, steps);
    return { ...result, seconds: sum(result.seconds) };
  };
  const [own, tree] = await race([valueCommand(bullets, HULL_WHITE_MARKET), onTree], 5);
  report('5,000 bullet loans on one factor', seconds(own.seconds));
  atMost('Their error, root mean square', errorOf(own.loans().map(({ value }) => value)), basisPoints, PEER_ERROR_BP);
  const errors = (await bySeed(sample, HULL_WHITE_MARKET)).map((loans) => errorOf(loans.map(({ value }) => value)));
  atMost('The same over several seeds', rootMeanSquare(errors), basisPoints, PEER_ERROR_BP);
  report(
    `QuantLib ${tree.version} at ${steps} steps`,
    `${seconds(tree.seconds)}, ${basisPoints(errorOf(tree.values))}`,
  );
  atLeast('Speed against QuantLib', tree.seconds / own.seconds, times, 5);
}

const KINDS = [
  ['Plain floaters against the same bullets fixed', FLOATERS.plain, 1.2],
  ['Floaters on an index of another tenor', FLOATERS.otherTenor, 1.2],
  ['Floaters with a floor', FLOATERS.floor, 3],
  ['Floaters with a floor, and periodic and lifetime caps', FLOATERS.caps, 3],
  ['Typical borrowers against Professional', (loan) => ({ ...loan, behaviour: 'typical' }), 1.5],
];

export async function kinds() {
  progress('Floating rates and Typical borrowers');
  const ratios = async (loans, flags) => {
    const books = [loans, ...KINDS.map(([, make]) => loans.map(make))];
    const rivals = books.map((book) => valueCommand(book, HULL_WHITE_MARKET, { flags }));
    const [fixed, ...others] = await race(rivals, 4);
    return others.map((other) => other.seconds / fixed.seconds);
  };
  const [plain, withRisk] = [await ratios(bullets, []), await ratios(bullets.slice(0, 500), RISK)];
  KINDS.forEach(([name, , most], at) => {
    atMost(name, plain[at], times, most);
    atMost('The same, with risk', withRisk[at], times, most);
  });
}

export async function scale() {
  progress('100,000 loans');
  const rivals = [1e4, 1e5].map((count) => valueCommand(bankBook(count), SOFR_MARKET, { workers: 2, weighs: true }));
  const [small, large] = await race(rivals, 1);
  report('10,000 and 100,000 loans, two workers', `${seconds(small.seconds)}, ${seconds(large.seconds)}`);
  atMost('Time of 100,000 against 10,000', large.seconds / small.seconds, times, 11);
  atMost('Peak memory for 100,000', large.megabytes, (size) => `${size.toFixed(0)} MB`, 700);
}

export async function migration() {
  progress('Rating migration');
  const { ratings } = MIGRATION_MARKET.migration;
  const loans = bullets.slice(0, 1000).map((loan, at) => ({ ...loan, rating: ratings[at % ratings.length] }));
  const markets = [{ ...MIGRATION_MARKET, migration: undefined }, MIGRATION_MARKET];
  const [staying, moving] = await race(
    markets.map((market) => valueCommand(loans, market)),
    2,
  );
  const name = `Time with ${ratings.length} ratings that migrate`;
  report(name, times(moving.seconds / staying.seconds));
}
