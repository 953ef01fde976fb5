import type { ChartOptions, ScaleOptions } from 'chart.js';
import type { Tone } from '../../src-main/shared/charts/chart.ts';

const COLOURS: Readonly<Record<Tone, string>> = {
  accent: 'blue',
  good: 'teal',
  warm: 'amber',
  bad: 'red',
  soft: 'violet',
  muted: 'grey',
};

export interface LegendEntry {
  readonly label: string;
  readonly tone: Tone;
  readonly mark: 'line' | 'dashed' | 'box' | 'band';
}

export const tokenOf = (tone: Tone): string => `series-${COLOURS[tone]}`;

/** A design token's present value, for a canvas, which cannot read `var()`. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

export function paint(tone: Tone, opacity = 1): string {
  const hex = token(tokenOf(tone));
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return `rgba(${channels.join(', ')}, ${opacity})`;
}

interface AxisLook {
  readonly title?: string | undefined;
  /** Makes it an axis of numbers. */
  readonly format?: (value: number) => string;
  readonly grid?: boolean;
}

export function axis({ title, format, grid = false }: AxisLook): ScaleOptions<'linear'> {
  const color = token('text-muted');
  return {
    title: { display: title !== undefined, text: title, color, padding: 0 },
    border: { display: !grid, color: token('border-strong') },
    grid: {
      display: grid,
      drawTicks: false,
      ...(grid && { color: ({ tick }) => token(tick.value === 0 ? 'border-strong' : 'border') }),
    },
    ticks: {
      color,
      padding: 6,
      maxRotation: 0,
      autoSkipPadding: 10,
      ...(format && { maxTicksLimit: grid ? 6 : 11, callback: (value) => format(Number(value)) }),
    },
  };
}

export function tooltipLook(): NonNullable<NonNullable<ChartOptions<'line' | 'bar'>['plugins']>['tooltip']> {
  return {
    backgroundColor: token('text'),
    titleColor: token('surface'),
    bodyColor: token('surface'),
    multiKeyBackground: 'transparent',
    padding: 8,
    boxWidth: 8,
    boxHeight: 8,
    boxPadding: 4,
  };
}
