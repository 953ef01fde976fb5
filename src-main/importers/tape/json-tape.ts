import { InputError, quoted } from '../../../src-engine/errors.ts';
import { TAG_FIELDS } from '../../../src-engine/loans/fields.ts';
import { loanSchema, parseLoan } from '../../../src-engine/loans/loan.ts';
import { checkRows } from '../table/limits.ts';
import { readDefaults } from './cells/defaults.ts';
import { type Findings, listed } from './findings.ts';
import { Ledger } from './ledger.ts';
import { plainLoan } from './loans/to-loan.ts';
import type { TapeContext, TapeOptions } from './options.ts';

const FIELDS = new Set(Object.keys(loanSchema.shape));

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether text is meant as JSON, even after a comment or a fence. A header such as `[Loan ID],[Amount]` is not. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:(?:\/\/|```).*\s+)?(?:\{|\[\s*(?:[[\]{"\d]|null|$))/.test(text.slice(0, 1000));
}

function parseList(text: string): unknown[] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The file is not valid JSON: ${(error as Error).message.replace(/\s+/g, ' ')}.`);
  }
  const list = isObject(parsed) ? parsed.loans : parsed;
  if (!Array.isArray(list))
    throw new InputError('A JSON tape must be a list of loans, as in [{ "principal": 100000, … }].');
  checkRows(list.length);
  return list;
}

/** Reads a JSON array of loans. Nothing is interpreted: rates are fractions, and dates are `YYYY-MM-DD`. */
export function readJsonTape(text: string, options: TapeOptions, context: TapeContext, findings: Findings): Ledger {
  const list = parseList(text);
  const defaults = readDefaults(options, context);
  const renames = Object.entries(options.map ?? {});
  const unknown = new Set<string>();
  const ledger = new Ledger(list.length, context);
  list.forEach((item, index) => {
    const row = index + 1;
    if (isObject(item)) {
      for (const [field, name] of renames) item[field] = Object.hasOwn(item, name) ? item[name] : undefined;
      for (const key in item) {
        if (!FIELDS.has(key)) unknown.add(key);
        else if (item[key] === null) item[key] = undefined;
      }
      // Another system's record of an officer or a product is no name for one.
      for (const key of TAG_FIELDS.filter((tag) => /object|boolean/.test(typeof item[tag]))) {
        unknown.add(key);
        item[key] = undefined;
      }
      item.id ??= String(row);
    }
    const id = isObject(item) && (typeof item.id === 'string' || typeof item.id === 'number') ? item.id : row;
    ledger.enter(row, String(id), () =>
      isObject(item) ? plainLoan(item, defaults, context.storedLoan?.(String(id))) : parseLoan(item),
    );
  });
  for (const [, name] of renames) unknown.delete(name);
  if (unknown.size > 0)
    findings.say(`Not used, since a loan has no such field: ${listed([...unknown].map(quoted))}.`, '--map FIELD=NAME');
  return ledger;
}
