import type { CellKind } from '../../reports/table.ts';

/** What a colour means. The PDF's theme chooses the colour itself. */
export type Tone = 'accent' | 'soft' | 'muted' | 'warm' | 'bad' | 'good';

export interface Axis {
  readonly label: string;
  readonly kind: CellKind;
}

export interface LineChart {
  readonly type: 'line';
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly {
    readonly name: string;
    readonly points: readonly (readonly [x: number, y: number])[];
    readonly tone?: Tone;
    readonly dashed?: boolean;
  }[];
}

/** Upright bars, with the series stacked on each other. */
export interface BarChart {
  readonly type: 'bars';
  readonly title: string;
  readonly x: { readonly label: string; readonly categories: readonly string[] };
  readonly y: Axis;
  readonly series: readonly { readonly name: string; readonly values: readonly number[]; readonly tone?: Tone }[];
}

/** Level bars, each with its size written beside it. Bars that do not start at 0 make a waterfall. */
export interface SpanChart {
  readonly type: 'spans';
  readonly title: string;
  readonly kind: CellKind;
  readonly spans: readonly {
    readonly label: string;
    readonly from: number;
    readonly to: number;
    readonly tone: Tone;
  }[];
}

export type Chart = LineChart | BarChart | SpanChart;
