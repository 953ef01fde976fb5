import {
  type BarChart,
  type Chart,
  type LineChart,
  type Series,
  type Span,
  toneOf,
} from '../../../shared/charts/chart.ts';
import type { CellKind } from '../../../shared/table.ts';
import { levelBarsOf } from '../level-bars.ts';
import { roundScale } from './axis.ts';
import { type Frame, heading, type Slice, stack } from './slice.ts';
import { COLOURS, PLOT_HEIGHT, TEXT, TONE_COLOURS } from './theme.ts';

const ABOVE_PLOT = 17;
const BELOW_PLOT = 23;
const SPAN_HEIGHT = 15;

/** The area within the axes. */
interface Area {
  readonly left: number;
  readonly width: number;
  readonly y: (value: number) => number;
  readonly tick: (label: string, x: number) => void;
}

function colourOf(series: Series, index: number): string {
  return TONE_COLOURS[toneOf(series, index)];
}

function legend({ canvas, width }: Frame, series: readonly Series[]): Slice[] {
  let [left, line] = [0, 0];
  const keys = (series.length < 2 ? [] : series).map((one, index) => {
    const length = canvas.width(one.label, TEXT.tick) + 19;
    if (left > 0 && left + length > width) [left, line] = [0, line + 1];
    left += length;
    return { name: one.label, colour: colourOf(one, index), left: left - length, top: line * TEXT.tick.leading };
  });
  const draw = (x: number, y: number): void => {
    for (const key of keys) {
      canvas.box(x + key.left, y + key.top + 4.5, 6, 6, key.colour, 1);
      canvas.text(key.name, x + key.left + 9, y + key.top + 3, TEXT.tick);
    }
  };
  return [{ height: (line + 1) * TEXT.tick.leading + 3, draw }];
}

/** Grid lines and the names of the axes; `fill` draws the data. */
function plotted(frame: Frame, xLabel: string, chart: Chart, values: number[], fill: (plot: Area) => void): Slice {
  const { canvas, plotHeight = PLOT_HEIGHT } = frame;
  const scale = roundScale(values, chart.unit, 5, frame.locale);
  const indent = Math.max(...scale.ticks.map(({ label }) => canvas.width(label, TEXT.tick))) + 5;
  const width = frame.width - indent - 6;
  const draw = (x: number, top: number): void => {
    const [left, bottom] = [x + indent, top + ABOVE_PLOT + plotHeight];
    const y = (value: number): number => bottom - scale.at(value) * plotHeight;
    canvas.text(chart.valueTitle ?? '', x, top, TEXT.tick);
    for (const { value, label } of scale.ticks) {
      canvas.rule(left, y(value), width, value === 0 ? TONE_COLOURS.muted : COLOURS.rule, 0.4);
      canvas.text(label, left - 5, y(value) - TEXT.tick.leading / 2, TEXT.tick, 'right');
    }
    fill({ left, width, y, tick: (label, at) => canvas.text(label, at, bottom + 4, TEXT.tick, 'centre') });
    canvas.text(xLabel, left + width / 2, bottom + 14, TEXT.tick, 'centre');
  };
  return { height: ABOVE_PLOT + plotHeight + BELOW_PLOT, draw };
}

function lines(frame: Frame, chart: LineChart): Slice {
  const points = chart.lines.flatMap((one) => one.points);
  const across = roundScale(
    points.map(({ x }) => x),
    chart.x.unit,
    7,
    frame.locale,
  );
  const values = points.map(({ y }) => y);
  return plotted(frame, chart.x.title, chart, values, ({ left, width, y, tick }) => {
    const x = (value: number): number => left + across.at(value) * width;
    for (const { value, label } of across.ticks) tick(label, x(value));
    chart.lines.forEach((one, index) => {
      const path = one.points.map((point) => [x(point.x), y(point.y)] as const);
      frame.canvas.path(path, colourOf(one, index), one.dashed);
    });
  });
}

function bars(frame: Frame, chart: BarChart): Slice {
  const { categories, categoryTitle = '', series } = chart;
  const pieces = categories.flatMap((_, column) => {
    const ends = { up: 0, down: 0 };
    return series.map((one, index) => {
      const value = one.values[column] ?? 0;
      const side = value < 0 ? 'down' : 'up';
      return { column, from: ends[side], to: (ends[side] += value), colour: colourOf(one, index) };
    });
  });
  return plotted(frame, categoryTitle, chart, [0, ...pieces.map(({ to }) => to)], ({ left, width, y, tick }) => {
    const pitch = width / categories.length;
    const thickness = Math.min(pitch * 0.72, 28);
    const middle = (column: number): number => left + (column + 0.5) * pitch;
    for (const { column, from, to, colour } of pieces) {
      if (from !== to) frame.canvas.box(middle(column) - thickness / 2, y(to), thickness, y(from) - y(to), colour);
    }
    const every = Math.ceil((Math.max(...categories.map((name) => frame.canvas.width(name, TEXT.tick))) + 5) / pitch);
    categories.forEach((name, column) => column % every === 0 && tick(name, middle(column)));
  });
}

function spans({ canvas, format, width }: Frame, all: readonly Span[], kind: CellKind): Slice[] {
  const rows = all.map((span) => ({ ...span, size: format(span.to - span.from, kind) }));
  const widest = (texts: string[]): number => Math.max(0, ...texts.map((text) => canvas.width(text, TEXT.cell))) + 8;
  const indent = Math.min(widest(rows.map(({ label }) => label)), width * 0.45);
  const length = width - indent - widest(rows.map(({ size }) => size));
  const ends = [0, ...rows.flatMap(({ from, to }) => [from, to])];
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const at = (value: number): number => indent + ((value - least) / (most - least || 1)) * length;
  return rows.map(({ label, from, to, tone, size }) => ({
    height: SPAN_HEIGHT,
    draw: (x, y) => {
      const top = y + (SPAN_HEIGHT - TEXT.cell.leading) / 2;
      canvas.text(canvas.shorten(label, TEXT.cell, indent - 6), x, top, TEXT.cell);
      canvas.box(x + at(0) - 0.2, y, 0.4, SPAN_HEIGHT, TONE_COLOURS.muted);
      canvas.box(x + at(Math.min(from, to)), y + 3, Math.max(0.4, Math.abs(at(to) - at(from))), 9, TONE_COLOURS[tone]);
      canvas.text(size, x + width, top, TEXT.cell, 'right');
    },
  }));
}

/** A chart under its title, drawn with lines and text, so that it stays sharp at any size. */
export function chartSlice(frame: Frame, chart: Chart): Slice {
  const title = heading(frame, chart.title);
  const level = levelBarsOf(chart);
  if (level !== undefined) return stack([...title, ...spans(frame, level.spans, level.kind)]);
  if (chart.type === 'line') return stack([...title, lines(frame, chart), ...legend(frame, chart.lines)]);
  return stack([...title, ...(chart.type === 'bars' ? [bars(frame, chart), ...legend(frame, chart.series)] : [])]);
}
