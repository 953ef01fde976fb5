import type { FileFormat } from '../../../src-main/reports/output.ts';
import type { Run } from '../../../src-main/store/runs.ts';
import { api, job } from '../../lib/api.ts';
import { region } from '../../lib/region.svelte.ts';
import type { Exporter } from './exporter.svelte.ts';

export function exportRun(
  exporter: Exporter,
  { id, portfolioName, market }: Run,
  format: Extract<FileFormat, 'pdf' | 'xlsx' | 'csv'>,
): Promise<void> {
  const request = { param: { id: String(id) }, json: { format, locale: region.locale, csvLocale: region.locale } };
  return exporter.save(`${portfolioName} ${market.valuationDate}`, format, (watch) =>
    job(api.exports.runs[':id'].$post(request), watch),
  );
}
