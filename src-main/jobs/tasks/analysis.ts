import { InputError, quoted } from '../../../src-engine/errors.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import type { Run } from '../../../src-engine/monte-carlo/run.ts';
import type { Settings } from '../../../src-engine/monte-carlo/settings.ts';
import type { Priced } from '../../../src-engine/pricing/instruments/instrument.ts';
import type { Case } from '../../../src-engine/validation/checks/check.ts';
import { checkParts } from '../../../src-engine/validation/checks/parts.ts';
import { PLOT_SETS } from '../../analysis/charts/sets.ts';
import { drawForm, type DrawnForm } from '../../analysis/forms.ts';
import { INSTRUMENT_TYPES } from '../../analysis/instruments.ts';
import { type PricedInstruments, priceFields, priceInstrument } from '../../analysis/price-instruments.ts';
import { checksReport, type ChecksReportInput } from '../../reports/documents/checks.ts';
import { type FileChoice, type RenderedReport, renderReport } from '../../reports/output.ts';
import type { Plot } from '../../shared/charts/chart.ts';
import { gatherChecks } from '../../shared/labels/checks.ts';
import type { TaskContext } from '../task.ts';

export interface AnalysisRequest {
  readonly market: Market;
  readonly settings: Settings;
}

export interface PriceRequest {
  readonly market: Market | undefined;
  readonly settings: Settings;
  /** As the user gave them. */
  readonly instruments: readonly unknown[];
  /** The row of the first; 1 if left out. */
  readonly firstRow?: number;
}

export interface FilledForm extends AnalysisRequest {
  readonly type: string;
  readonly fields: Readonly<Record<string, unknown>>;
}

interface ChecksFileRequest extends Omit<ChecksReportInput, 'results'>, FileChoice {
  readonly cases: readonly Case[];
}

function runFor({ market, settings }: AnalysisRequest, label: string, context: TaskContext): Run {
  return { market: resolveMarket(market), settings, progress: (done) => context.progress({ label, done, total: 1 }) };
}

export function price(request: PriceRequest, context: TaskContext): PricedInstruments {
  const { settings, instruments, firstRow = 1 } = request;
  const market = request.market && resolveMarket(request.market);
  const results = instruments.map((input, index) => {
    const progress = (share: number): void =>
      context.progress({ label: 'Pricing', done: index + share, total: instruments.length });
    progress(0);
    return priceInstrument(input, firstRow + index, { market, settings, progress });
  });
  return {
    instruments: results.flatMap((result) => result.instruments),
    rejected: results.flatMap((result) => result.rejected),
  };
}

export function priceForm(form: FilledForm, context: TaskContext): Priced {
  return priceFields({ ...form.fields, type: form.type }, runFor(form, 'Pricing', context));
}

export function plots(form: FilledForm, context: TaskContext): Plot[] {
  const set = PLOT_SETS.find(({ type }) => type === form.type);
  if (set === undefined) throw new InputError(`There are no charts named ${quoted(form.type)}.`, 'type');
  return set.draw(form.fields, runFor(form, 'Simulating', context));
}

export function forms(market: Market): Record<'instruments' | 'charts', DrawnForm[]> {
  const resolved = resolveMarket(market);
  return {
    instruments: INSTRUMENT_TYPES.map((type) => drawForm(type, resolved)),
    charts: PLOT_SETS.map((set) => drawForm(set, resolved)),
  };
}

export function countCheckParts(market: Market): number {
  return checkParts(resolveMarket(market)).length;
}

export function checkPart(request: AnalysisRequest & { part: number }, context: TaskContext): Case[] {
  const run = runFor(request, 'Checking', context);
  return checkParts(run.market)[request.part]?.(run) ?? [];
}

export function checksFile({ format, csvLocale, cases, ...input }: ChecksFileRequest): Promise<RenderedReport> {
  return renderReport({ ...checksReport({ ...input, results: gatherChecks(cases) }), csvLocale }, format);
}
