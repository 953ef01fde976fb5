import type { Chart } from '../../src-main/shared/charts/chart.ts';

/** What every chart component takes. */
export interface ChartProps<Some extends Chart> {
  chart: Some;
  /** Of its amounts. */
  currency?: string;
  height?: number;
  /** Leaves out the titles of the axes, where there is little room. */
  compact?: boolean;
}
