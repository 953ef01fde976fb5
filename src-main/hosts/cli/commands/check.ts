import type { Command } from 'commander';
import { CHECKING_PATHS } from '../../../../src-engine/monte-carlo/settings.ts';
import { runChecks } from '../../../jobs/analysis.ts';
import { checksReport } from '../../../reports/documents/checks.ts';
import { checksSummary } from '../../../shared/labels/checks.ts';
import { readMarket } from '../files.ts';
import {
  addOutputOptions,
  addSimulationOptions,
  deliverReport,
  type OutputOptions,
  settingsOf,
  type SimulationOptions,
} from '../options.ts';
import { EXIT, notice } from '../terminal.ts';
import { withPool } from '../workers.ts';

interface Options extends OutputOptions, SimulationOptions {
  readonly market: string;
}

async function check(options: Options): Promise<void> {
  const settings = settingsOf({ paths: CHECKING_PATHS, ...options });
  const market = await readMarket(options.market);
  const results = await withPool(options, (pool, control) => runChecks(pool, { market, settings }, control));
  await deliverReport(options, checksReport({ results, market, settings }));
  if (results.passed) return;
  notice(checksSummary(results));
  process.exitCode = EXIT.partly;
}

export function define(command: Command): void {
  command
    .description(`Run the model checks, by default on ${CHECKING_PATHS} paths`)
    .requiredOption('--market <file>', 'the market to check the model on');
  addOutputOptions(addSimulationOptions(command)).action(check);
}
