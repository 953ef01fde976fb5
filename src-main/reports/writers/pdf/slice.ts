import type { Formatter } from '../../../shared/format.ts';
import type { Canvas } from './canvas.ts';
import { TEXT, type TextStyle } from './theme.ts';

/** A strip of a page that is never split. A block is cut into slices, and pages are filled with them. */
export interface Slice {
  readonly height: number;
  readonly draw: (x: number, y: number) => void;
  /** It must not be the last on a page. */
  readonly keepWithNext?: boolean;
  /** Drawn above it if it comes first on a page: a table's header. */
  readonly header?: Slice;
}

/** What a block needs to cut itself into slices. */
export interface Frame {
  readonly canvas: Canvas;
  readonly format: Formatter;
  readonly locale: string | undefined;
  readonly width: number;
  /** Where charts must be lower than usual. */
  readonly plotHeight?: number;
  /** On a crowded page, gaps and type are a little smaller. */
  readonly isTight?: boolean;
}

/** A paragraph of up to this many lines stays on one page. */
const UNBROKEN_LINES = 6;

export function space(height: number): Slice {
  return { height, draw: () => undefined };
}

export function heightOf(slices: readonly Slice[]): number {
  return slices.reduce((sum, { height }) => sum + height, 0);
}

/** The slices as one. */
export function stack(slices: readonly Slice[]): Slice {
  return {
    height: heightOf(slices),
    draw: (x, y) => void slices.reduce((top, slice) => (slice.draw(x, top), top + slice.height), y),
  };
}

export function paragraph({ canvas, width }: Frame, text: string, style: TextStyle): Slice[] {
  if (text === '') return [];
  return canvas.wrap(text, style, width).map((line, index, { length }) => ({
    height: style.leading,
    keepWithNext: length <= UNBROKEN_LINES && index < length - 1,
    draw: (x, y) => canvas.text(line, x, y, style),
  }));
}

export function heading(frame: Frame, text: string): Slice[] {
  return text === '' ? [] : [{ ...stack([...paragraph(frame, text, TEXT.heading), space(4)]), keepWithNext: true }];
}
