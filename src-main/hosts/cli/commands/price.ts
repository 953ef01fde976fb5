import type { Command } from 'commander';
import { InputError } from '../../../../src-engine/errors.ts';
import { PRICING_PATHS } from '../../../../src-engine/monte-carlo/settings.ts';
import { priceInstruments } from '../../../jobs/analysis.ts';
import { instrumentsReport } from '../../../reports/documents/instruments.ts';
import { readJson, readMarket } from '../files.ts';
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
  readonly market?: string;
}

async function price(path: string, options: Options): Promise<void> {
  const settings = settingsOf({ paths: PRICING_PATHS, ...options });
  const instruments = await readJson(path);
  if (!Array.isArray(instruments)) throw new InputError(`${path} must hold a JSON array of instruments.`);
  const market = options.market === undefined ? undefined : await readMarket(options.market);
  const results = await withPool(options, (pool, control) =>
    priceInstruments(pool, { market, settings, instruments }, control),
  );
  await deliverReport(options, instrumentsReport({ results, market, settings }));
  for (const { row, id, message } of results.rejected)
    notice(`Instrument ${row} (${JSON.stringify(id)}) was rejected: ${message}`);
  if (results.rejected.length > 0) process.exitCode = EXIT.partly;
}

export function define(command: Command): void {
  command
    .description(`Value other instruments, by default on ${PRICING_PATHS} paths`)
    .argument('<instruments>', 'a JSON array of instruments')
    .option('--market <file>', 'the market; the firm-value types need none');
  addOutputOptions(addSimulationOptions(command)).action(price);
}
