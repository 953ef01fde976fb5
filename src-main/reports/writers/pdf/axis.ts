import type { ChartUnit } from '../../../shared/charts/chart.ts';

export interface Scale {
  /** From the lowest up; the first and the last are the ends of the axis. */
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
  /** Where a value lies, from 0 at the lower end to 1 at the upper. */
  readonly at: (value: number) => number;
}

function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
}

const SUFFIXES = ['', 'K', 'M', 'B', 'T'] as const;

/** Reports are in English, so the suffix is English. The number is in the regional format: 250K, 1.5M or 1,5M. */
function shortened(value: number, regional: Intl.NumberFormat): string {
  const thousands = Math.max(0, Math.min(Math.floor(Math.log10(Math.abs(value)) / 3), SUFFIXES.length - 1));
  return `${regional.format(value / 1000 ** thousands)}${SUFFIXES[thousands]}`;
}

/** An axis with at most about `steps` round steps that holds all of `values`. */
export function roundScale(values: readonly number[], unit: ChartUnit, steps: number, locale?: string): Scale {
  const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const most = values.reduce((a, b) => Math.max(a, b), least);
  const step = roundStep((most - least > Math.abs(most) * 1e-6 ? most - least : Math.abs(most) || 1) / steps);
  const first = Math.floor(least / step + 1e-9);
  const count = Math.max(1, Math.ceil(most / step - 1e-9) - first);
  const options: Intl.NumberFormatOptions = { maximumSignificantDigits: 8, numberingSystem: 'latn' };
  if (unit === 'percent' || unit === 'share') options.style = 'percent';
  const regional = new Intl.NumberFormat(locale, options);
  const label = (value: number): string => {
    if (unit === 'basisPoints') return `${regional.format(value * 1e4)} bp`;
    return step >= 5000 ? shortened(value, regional) : regional.format(value);
  };
  const ticks = Array.from({ length: count + 1 }, (_, index) => (first + index) * step);
  return {
    ticks: ticks.map((value) => ({ value, label: label(value) })),
    at: (value) => (value / step - first) / count,
  };
}
