import { type DynamicsEdit, withDynamics } from '../../../src-engine/calibration/dynamics-edits.ts';
import { offerErrors } from '../../../src-engine/calibration/margin-fit.ts';
import { volatilityBp } from '../../../src-engine/calibration/volatility-level.ts';
import { InputError } from '../../../src-engine/errors.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import type { RateSheet } from '../../../src-engine/market/rate-sheet.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import { DEFAULT_SETTINGS } from '../../../src-engine/monte-carlo/settings.ts';
import { type MigrationReport, migrationReport } from '../../analysis/migration-report.ts';
import { buildMarket, type BuildRequest } from '../../importers/market/build-market.ts';
import { type NamedSource, naming } from '../../importers/market/file.ts';
import type { FileRole } from '../../importers/market/options.ts';
import { withOffers } from '../../importers/market/rate-sheet/rate-sheet-part.ts';
import { recognise } from '../../importers/market/recognise.ts';
import type { BuiltMarket, StepContext } from '../../importers/market/step.ts';
import { simulationFor } from '../simulations.ts';
import type { TaskContext } from '../task.ts';

function progressOf(context: TaskContext): StepContext['progress'] {
  return (label, share) => context.progress({ label, done: Math.floor(share * 1000), total: 1000 });
}

export function build(request: BuildRequest, context: TaskContext): Promise<BuiltMarket> {
  return buildMarket(request, progressOf(context));
}

export function recogniseFile(file: NamedSource): Promise<FileRole[]> {
  return naming(file.name, () => recognise(file));
}

export function editDynamics({ market, ...edit }: DynamicsEdit & { market: Market }): Market {
  return withDynamics(market, edit);
}

export function volatility(market: Market): { volatilityBp: number } {
  return { volatilityBp: volatilityBp(resolveMarket(market)) };
}

export function migration(market: Market): MigrationReport {
  return migrationReport(resolveMarket(market));
}

function sheetOf({ rateSheet }: Market): RateSheet {
  if (rateSheet === undefined) throw new InputError('The market has no rate sheet.', 'rateSheet');
  return rateSheet;
}

/** The price of each offer on the market's rate sheet, as a quote would now give it. */
export function priceOffers(market: Market): number[] {
  return offerErrors(simulationFor(market, DEFAULT_SETTINGS), sheetOf(market)).map((error) => 100 + error);
}

/** Fits the margins to the same offers again. */
export function fitOffers(market: Market, context: TaskContext): BuiltMarket {
  return withOffers(market, sheetOf(market), { progress: progressOf(context) });
}
