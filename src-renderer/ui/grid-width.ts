import type { GridColumn } from './types.ts';

/** Of a row's narrow first cell, in pixels. */
export const CORNER_WIDTH = 34;

/** The least that a grid of these columns needs, in pixels. With less, it scrolls sideways. */
export function gridWidth(columns: readonly GridColumn[]): number {
  return columns.reduce((sum, { width }) => sum + width, CORNER_WIDTH);
}
