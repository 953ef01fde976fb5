import { describeFigure, type FigureName, FIGURES } from '../../../src-main/shared/labels/figures.ts';
import { format } from '../../lib/format.ts';
import type { Fact } from '../../ui/types.ts';

/** Those of the named figures that `result` has, each with its label and explanation. */
export function figureFacts(
  result: Partial<Record<FigureName, number | null>>,
  currency: string,
  names: readonly FigureName[] = Object.keys(FIGURES) as FigureName[],
): Fact[] {
  return names.flatMap((name) => {
    const figure = describeFigure(name, result[name]);
    return result[name] === undefined ? [] : { ...figure, text: format.figure(result[name], figure.unit, currency) };
  });
}

export const DURATIONS = ['duration', 'convexity', 'dv01'] as const;
