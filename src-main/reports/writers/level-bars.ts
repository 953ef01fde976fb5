import { type Chart, type Span, spansOf } from '../../shared/charts/chart.ts';
import type { CellKind } from '../../shared/table.ts';

const MOST_BARS = 12;

/** On paper, a waterfall or a short single series is a list of bars with their figures. Undefined for any other chart. */
export function levelBarsOf(chart: Chart): { spans: Span[]; kind: CellKind } | undefined {
  const kind = chart.unit === 'basisPoints' ? 'percent' : chart.unit;
  if (chart.type === 'waterfall') return { spans: spansOf(chart), kind };
  if (chart.type === 'line' || chart.series.length !== 1 || chart.categories.length > MOST_BARS) return undefined;
  const values = chart.series.flatMap((series) => series.values);
  return {
    spans: chart.categories.map((label, at) => ({ label, tone: 'accent', from: 0, to: values[at] ?? 0 })),
    kind,
  };
}
