// What a chart shows, as plain data. The window and the PDF each draw it in their own way.

/** What a colour means, in the order in which series without one take them. */
export const TONES = ['accent', 'good', 'warm', 'bad', 'soft', 'muted'] as const;
export type Tone = (typeof TONES)[number];

/** A `percent`, a `share` (which has fewer decimals) and `basisPoints` are held as fractions. */
export type ChartUnit = 'years' | 'percent' | 'share' | 'basisPoints' | 'money' | 'number';

interface Titled {
  readonly title: string;
  /** For a screen reader, where the title says too little. */
  readonly altText?: string;
  /** One sentence on how to read it. */
  readonly help?: string;
  /** Of the values. */
  readonly unit: ChartUnit;
  readonly valueTitle?: string;
}

export interface Series {
  readonly label: string;
  readonly tone?: Tone;
}

export interface Line extends Series {
  readonly points: readonly { readonly x: number; readonly y: number }[];
  /** For what the other lines are set against. */
  readonly dashed?: boolean;
  /** For observations, which are not joined. */
  readonly dotted?: boolean;
}

/** A shaded range. Ranges laid over each other make a fan. */
export interface Range {
  readonly label: string;
  readonly points: readonly { readonly x: number; readonly low: number; readonly high: number }[];
}

export interface Plot extends Titled {
  /** With `isDate`, each x is a day of the calendar, and the points are marked. */
  readonly x: { readonly title: string; readonly unit: ChartUnit; readonly isDate?: boolean };
  readonly lines: readonly Line[];
  readonly ranges?: readonly Range[];
  readonly fromZero?: boolean;
}

export interface LineChart extends Plot {
  readonly type: 'line';
}

export interface BarSeries extends Series {
  /** One for each category. */
  readonly values: readonly number[];
}

/** Several series are stacked on each other. */
export interface BarChart extends Titled {
  readonly type: 'bars';
  readonly categories: readonly string[];
  readonly categoryTitle?: string;
  readonly series: readonly BarSeries[];
  readonly horizontal?: boolean;
  /** Where the axis of values ends. */
  readonly most?: number;
}

/** Steps that add up, each starting where the last ended, and then their total. */
export interface WaterfallChart extends Titled {
  readonly type: 'waterfall';
  readonly steps: readonly (Series & { readonly value: number })[];
  readonly totalLabel: string;
}

export type Chart = LineChart | BarChart | WaterfallChart;

/** One bar of a waterfall. */
export interface Span extends Required<Series> {
  readonly from: number;
  readonly to: number;
}

export function toneOf({ tone }: Series, index: number): Tone {
  return tone ?? TONES[index % TONES.length] ?? 'muted';
}

export function spansOf({ steps, totalLabel }: WaterfallChart): Span[] {
  let level = 0;
  const parts = steps.map(({ label, value, tone = value < 0 ? 'bad' : 'good' }) => ({
    label,
    tone,
    from: level,
    to: (level += value),
  }));
  return [...parts, { label: totalLabel, tone: 'accent', from: 0, to: level }];
}

/** The value at each x, listed or read by its index. */
type Heights = readonly number[] | ((index: number) => number);

export function lineOf(label: string, xs: readonly number[], ys: Heights, dashed = false): Line {
  return { label, dashed, points: xs.map((x, at) => ({ x, y: typeof ys === 'function' ? ys(at) : (ys[at] ?? 0) })) };
}

export const YEARS_AXIS = { title: 'Years from today', unit: 'years' } as const;
