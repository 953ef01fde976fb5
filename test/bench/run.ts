// Measures the product on books that it makes itself. Name some parts to run those alone. See docs/performance.md.
import { accuracy } from './accuracy.ts';
import { printReport } from './report.ts';
import { againstPeer, headline, kinds, migration, scale } from './speed.ts';
import { oneEdit, oneMortgage } from './window.ts';

const PARTS = {
  accuracy,
  speed: headline,
  mortgage: oneMortgage,
  scale,
  edit: oneEdit,
  quantlib: againstPeer,
  kinds,
  migration,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined)
  throw new Error(`There is no part "${unknown}". The parts: ${Object.keys(PARTS).join(', ')}.`);

for (const name of names) await PARTS[name]();
printReport();
