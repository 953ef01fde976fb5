import { describe, expect, test } from 'vitest';
import { PLOT_SETS } from '../../../src-main/analysis/charts/sets.ts';
import { drawForm } from '../../../src-main/analysis/forms.ts';
import { INSTRUMENT_TYPES } from '../../../src-main/analysis/instruments.ts';
import { priceFields } from '../../../src-main/analysis/price-instruments.ts';
import { exampleDraft, fieldsOf } from '../../../src-renderer/screens/analysis/draft.ts';
import { MIGRATION_MARKET, THREE_FACTOR_MARKET, withRateModel } from '../../support/markets.ts';
import { runOn } from '../../support/pricing.ts';

function exampleOf(form, { market }) {
  const drawn = drawForm(form, market);
  return fieldsOf(drawn, exampleDraft(drawn));
}

const [plain, migrating] = [THREE_FACTOR_MARKET, MIGRATION_MARKET].map((market) =>
  runOn(withRateModel(market, { horizonYears: 12 }), 128),
);

describe.each([
  ['without migration', plain],
  ['with migration', migrating],
])('%s', (_, run) => {
  test.each(INSTRUMENT_TYPES)('the example of $type has a value and each of its figures', (type) => {
    const priced = priceFields({ ...exampleOf(type, run), type: type.type }, run);
    const optional = /Bound|Gap/;
    const names = ['value', 'standardError', ...Object.keys(type.figures ?? {}).filter((name) => !optional.test(name))];
    expect(names.filter((name) => !Number.isFinite(priced[name]))).toEqual([]);
  });
});

const plotsOf = (type, changes = {}, run = migrating) => {
  const set = PLOT_SETS.find((each) => each.type === type);
  return set.draw({ ...exampleOf(set, run), ...changes }, run);
};
const heights = ({ points }) => points.map(({ y }) => y);

/** For each chart of a set. */
const LINE_COUNTS = {
  paths: [1, 5, 1, 5, 1, 5],
  schemes: [4, 4],
  forward: [2],
  cancellable: [3, 4],
  migration: [8, 2, 7, 7],
  jumps: [2, 1],
  firm: [2, 2],
  firmFit: [2, 2],
};

describe('the charts', () => {
  test.each(PLOT_SETS)('of $type have lines of numbers', ({ type }) => {
    const plots = plotsOf(type, {}, type === 'migration' ? migrating : plain);
    expect(plots.map(({ lines }) => lines.length)).toEqual(LINE_COUNTS[type]);
    for (const line of plots.flatMap(({ lines }) => lines)) {
      expect(heights(line).length).toBeGreaterThan(2);
      expect(heights(line).filter((y) => !Number.isFinite(y))).toEqual([]);
    }
  });

  test('of migration have chances that add up to 1', () => {
    const [{ lines }] = plotsOf('migration');
    for (const year of [0, 5, 12]) expect(lines.reduce((sum, line) => sum + heights(line)[year], 0)).toBeCloseTo(1, 9);
  });

  test('of migration ask for a matrix where the market has none', () => {
    expect(() => plotsOf('migration', {}, plain)).toThrow(/import a transition matrix/);
  });

  test('of jumps show value taken from the money and given to the wings', () => {
    const added = heights(plotsOf('jumps', { beta: 0, alpha: 5, delta: 5 })[1].lines[0]);
    expect(added[12]).toBeLessThan(0);
    expect(Math.min(added[0], added.at(-1))).toBeGreaterThan(0);
  });
});
