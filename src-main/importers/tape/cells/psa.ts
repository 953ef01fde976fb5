import { fromPsa } from '../../../../src-engine/loans/behaviour/speeds.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import type { Entry, Role } from '../roles.ts';
import { smallFigure } from './number-columns.ts';

/** The speed of a cell such as `150 PSA` or `PSA 150%` in place of a CPR, with 1 for 100%. */
export function psaIn(role: Role, cell: Cell): number | undefined {
  if (role !== 'cpr' && role !== 'psa') return undefined;
  const [, after, before] = /^(?:psa ?([\d.,]+) ?%?|([\d.,]+) ?%? ?psa)$/i.exec(cellText(cell)) ?? [];
  const figure = smallFigure(after ?? before ?? '');
  return figure && figure.value / 100;
}

/** Turns a speed in PSA into the base speed and its ramp. A stated base speed stands. */
export function settlePsa(entry: Entry): void {
  if (entry.psa !== undefined && entry.cpr === undefined) {
    const { cpr, rampMonths } = fromPsa(entry.psa);
    entry.cpr = cpr;
    entry.rampMonths ??= rampMonths;
  }
  if ('psa' in entry) delete entry.psa;
}
