// Measures the product beside QuantLib, on books that it makes itself. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { bulletBook, FLOATERS } from '../support/books.ts';
import { gridValue } from '../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET, MIGRATION_MARKET, THREE_FACTOR_MARKET, TODAY } from '../support/markets.ts';
import { rootMeanSquare, simulationOf, sum, valued } from '../support/pricing.ts';
import { NODE, valueCommand } from './command.ts';
import { findPeer } from './peer.ts';

/** This many of the book's loans are also valued exactly. */
const EXACT_LOANS = 400;
const PEER_STEPS = [10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200];
const PEER_ERROR_BP = 2;

const rows = [];
const report = (measure, figure, must = '', aim = '') => rows.push([measure, figure, must, aim]);
const progress = (text) => console.error(`${text}…`);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const seconds = (time) => `${time.toFixed(2)} s`;
const times = (ratio) => `${ratio.toFixed(2)} times`;

/** Runs the rivals in turn, round after round, so that a busy spell hits them alike. Gives each one's median run. */
async function race(rivals, rounds) {
  const results = Array.from({ length: rounds }, () => []);
  for (const round of results) for (const rival of rivals) round.push(await rival());
  return rivals.map(
    (_, at) => results.map((round) => round[at]).toSorted((a, b) => a.seconds - b.seconds)[rounds >> 1],
  );
}

const book = bulletBook(5000);
const sample = book.slice(0, EXACT_LOANS);
progress('Valuing loans exactly, on a grid');
const exact = sample.map((loan) => gridValue(HULL_WHITE_MARKET, loan).value);
const errorBp = (values) =>
  1e4 * rootMeanSquare(sample.map(({ principal }, at) => (values[at] - exact[at]) / principal));

const peer = findPeer(HULL_WHITE_MARKET);
if (peer === undefined)
  console.log('QuantLib is not installed (Debian: quantlib-python), so nothing is set beside it.');
const steps = peer && PEER_STEPS.find((count) => errorBp(peer(sample, count).values) <= PEER_ERROR_BP);
if (peer && steps === undefined) throw new Error(`QuantLib is never within ${PEER_ERROR_BP} bp of the grid.`);

async function againstPeer() {
  progress('5,000 loans');
  const onTree = () => {
    const result = peer(book, steps);
    return { ...result, seconds: sum(result.seconds) };
  };
  const own = [HULL_WHITE_MARKET, THREE_FACTOR_MARKET].map((market) => valueCommand(book, market, 1));
  const [oneFactor, threeFactors, tree] = await race(peer ? [...own, onTree] : own, 5);
  report('5,000 loans, whole process, one worker', seconds(oneFactor.seconds));
  if (tree) {
    report(`QuantLib ${tree.version}, ${steps} steps, pricing calls only`, seconds(tree.seconds));
    report('Speed against QuantLib', times(tree.seconds / oneFactor.seconds), '3', '10');
    report('QuantLib’s error, root mean square', `${errorBp(tree.values).toFixed(2)} bp`);
  }
  report('Error, root mean square', `${errorBp(oneFactor.values()).toFixed(2)} bp`, '2', '1');
  report('Three factors and random spreads', seconds(threeFactors.seconds));
  report('Its time against one factor', times(threeFactors.seconds / oneFactor.seconds), '3', '1.5');
}

async function scaling() {
  progress('20,000 loans');
  const [alone, beside, shared] = [1, 1, 2].map((workers) =>
    valueCommand(bulletBook(20_000), HULL_WHITE_MARKET, workers),
  );
  const [one, two, pair] = await race([alone, shared, async () => (await Promise.all([alone(), beside()]))[1]], 5);
  report('20,000 loans, one worker and two', `${seconds(one.seconds)}, ${seconds(two.seconds)}`);
  report('Speed of two workers', times(one.seconds / two.seconds), '1.6', '1.9');
  // Virtual cores often share one real core, and then no program doubles its speed.
  report('The machine’s limit: two processes at once', times((2 * one.seconds) / pair.seconds));
  progress('100,000 loans');
  const [small, large] = await race(
    [1e4, 1e5].map((count) => valueCommand(bulletBook(count), HULL_WHITE_MARKET, 2)),
    3,
  );
  report('10,000 and 100,000 loans, two workers', `${seconds(small.seconds)}, ${seconds(large.seconds)}`);
  report('Time of 100,000 against 10,000', times(large.seconds / small.seconds), '11');
  report('Peak memory for 100,000', `${large.megabytes.toFixed(0)} MB`, '1,500', '700');
}

function oneLoanAgain() {
  const loan = { ...book[0], start: TODAY, maturity: '2036-12-21', frequency: 'monthly', prepayment: 'open' };
  const loans = Array.from({ length: 501 }, (_, at) => ({ ...loan, rate: 0.05 + at * 2e-5 }));
  const simulation = simulationOf(HULL_WHITE_MARKET, 1024);
  const own = loans.map((each) => {
    const started = performance.now();
    valued(simulation, each);
    return performance.now() - started;
  });
  const limit = peer ? `${(1000 * median(peer(loans, steps).seconds)).toFixed(2)} ms` : '';
  report('One 10-year monthly loan again', `${median(own).toFixed(2)} ms`, limit);
}

async function floaters() {
  progress('Floating rates');
  const books = [book, ...Object.values(FLOATERS).map((make) => book.map(make))];
  const [fixed, plain, otherTenor, floor, caps] = await race(
    books.map((loans) => valueCommand(loans, HULL_WHITE_MARKET, 1)),
    5,
  );
  const ratio = (floating) => times(floating.seconds / fixed.seconds);
  report('Plain floaters against the same loans fixed', ratio(plain), '1.2');
  report('The same, on an index of another tenor', ratio(otherTenor), '1.2');
  report('Floaters with a floor', ratio(floor), '3');
  report('Floaters with a floor, and periodic and lifetime caps', ratio(caps), '3');
}

async function borrowers() {
  progress('Typical borrowers');
  const typical = book.map((loan) => ({ ...loan, behaviour: 'typical' }));
  for (const [market, name] of [
    [HULL_WHITE_MARKET, 'Typical borrowers against Professional'],
    [THREE_FACTOR_MARKET, 'The same, with three factors and random spreads'],
  ]) {
    const [professional, real] = await race(
      [book, typical].map((loans) => valueCommand(loans, market, 1)),
      5,
    );
    report(name, times(real.seconds / professional.seconds), '1.5');
  }
}

async function migration() {
  progress('Rating migration');
  const { ratings } = MIGRATION_MARKET.migration;
  const loans = book.slice(0, 2000).map((loan, at) => ({ ...loan, rating: ratings[at % ratings.length] }));
  const markets = [{ ...MIGRATION_MARKET, migration: undefined }, MIGRATION_MARKET];
  const [staying, moving] = await race(
    markets.map((market) => valueCommand(loans, market, 1)),
    3,
  );
  report('2,000 loans, without and with migration', `${seconds(staying.seconds)}, ${seconds(moving.seconds)}`);
  report(
    `Time with ${ratings.length} ratings that migrate`,
    times(moving.seconds / staying.seconds),
    '',
    String(ratings.length),
  );
}

await againstPeer();
await scaling();
oneLoanAgain();
await floaters();
await borrowers();
await migration();

const table = [['Measure', 'Figure', 'Must', 'Aim'], ...rows];
const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
table.splice(
  1,
  0,
  widths.map((width) => '-'.repeat(width)),
);
console.log(`\n${cpus()[0].model}, ${availableParallelism()} cores, Node ${execFileSync(NODE, ['--version'])}`);
for (const row of table) console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
