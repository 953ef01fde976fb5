import { InputError } from '../../../src-engine/errors.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { parseMarket } from '../../../src-engine/market/resolve.ts';

/** Windows PowerShell writes UTF-16 when output is redirected to a file. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).trim();
}

/** Whether a file is meant as a market file, and not as a table. */
export function isMarketFile(bytes: Uint8Array): boolean {
  return decode(bytes.subarray(0, 1000)).startsWith('{');
}

function parseJson(text: string, name: string): unknown {
  if (text === '') throw new InputError(`The market file ${name} is empty.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.startsWith('{')) {
      throw new InputError(`${name} is not a market file, which is JSON: make one with "loanwright market --curve".`);
    }
    const line = /line (\d+)/.exec(String(error))?.[1];
    const where = line === undefined ? '' : ` at line ${line}`;
    throw new InputError(`The market file ${name} is cut short or is not valid JSON${where}.`);
  }
}

/** The market that a file holds, or an `InputError` of one sentence that names the file. */
export function readMarketFile(bytes: Uint8Array, name: string): Market {
  const value = parseJson(decode(bytes), name);
  try {
    return parseMarket(value);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The market file ${name} cannot be used: ${error.message}`, error.field);
  }
}
