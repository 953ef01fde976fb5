import { type DynamicsEdit, withDynamics } from '../../../src-engine/calibration/dynamics-edits.ts';
import { volatilityBp } from '../../../src-engine/calibration/volatility-level.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import { type MigrationReport, migrationReport } from '../../analysis/migration-report.ts';
import { buildMarket, type BuildRequest } from '../../importers/market/build-market.ts';
import type { BuiltMarket, StepContext } from '../../importers/market/step.ts';
import type { TaskContext } from '../task.ts';

function progressOf(context: TaskContext): StepContext['progress'] {
  return (label, share) => context.progress({ label, done: Math.floor(share * 1000), total: 1000 });
}

export function build(request: BuildRequest, context: TaskContext): Promise<BuiltMarket> {
  return buildMarket(request, progressOf(context));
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
