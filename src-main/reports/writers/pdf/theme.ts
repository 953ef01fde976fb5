import type { Tone } from '../../../shared/charts/chart.ts';

export const COLOURS = {
  ink: '#17212e',
  faint: '#5b6776',
  rule: '#d5dbe3',
  wash: '#f3f6f9',
  paper: '#ffffff',
  warningInk: '#6b4305',
  warningWash: '#fdf4e0',
} as const;

/** They differ in lightness too, so that a black-and-white copy can be read. */
export const TONE_COLOURS: Readonly<Record<Tone, string>> = {
  accent: '#1f5c99',
  warm: '#e2a13c',
  good: '#2e8467',
  bad: '#b5403a',
  soft: '#9dbfe0',
  muted: '#8a95a3',
};

/** Sizes and `leading`, the distance between lines, are in points. */
export interface TextStyle {
  readonly size: number;
  readonly leading: number;
  readonly colour: string;
  readonly bold?: boolean;
}

export const TEXT = {
  title: { size: 21, leading: 26, colour: COLOURS.ink, bold: true },
  figure: { size: 15, leading: 20, colour: COLOURS.ink, bold: true },
  heading: { size: 10, leading: 14, colour: COLOURS.ink, bold: true },
  lead: { size: 9.5, leading: 14, colour: COLOURS.ink },
  body: { size: 8.5, leading: 12, colour: COLOURS.ink },
  cell: { size: 8, leading: 10.5, colour: COLOURS.ink },
  small: { size: 7.5, leading: 10.5, colour: COLOURS.faint },
  tick: { size: 7, leading: 9, colour: COLOURS.faint },
} as const satisfies Record<string, TextStyle>;

export const PLOT_HEIGHT = 104;
export const MARGIN = 42;
/** Between blocks, and between columns. */
export const GAP = 14;
export const GUTTER = 24;
