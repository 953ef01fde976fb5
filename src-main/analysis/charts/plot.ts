export interface Line {
  readonly label: string;
  readonly points: readonly { readonly x: number; readonly y: number }[];
  /** What the line is set against. */
  readonly dashed?: boolean;
}

export interface Range {
  readonly label: string;
  readonly points: readonly { readonly x: number; readonly low: number; readonly high: number }[];
}

/** A `percent` and `basisPoints` are both held as fractions. */
export type PlotUnit = 'years' | 'percent' | 'basisPoints' | 'money';

/** The figures of one chart. */
export interface Plot {
  readonly title: string;
  /** One sentence on how to read it. */
  readonly help: string;
  readonly x: { readonly title: string; readonly unit: PlotUnit };
  readonly unit: PlotUnit;
  readonly lines: readonly Line[];
  readonly ranges?: readonly Range[];
}

export function lineOf(label: string, xs: readonly number[], ys: readonly number[], dashed = false): Line {
  return { label, dashed, points: xs.map((x, at) => ({ x, y: ys[at]! })) };
}

export const YEARS_AXIS = { title: 'Years from today', unit: 'years' } as const;
