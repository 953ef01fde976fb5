import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../../../src-engine/errors.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { volatilityWarning } from '../../../src-engine/market/rate-model.ts';
import { errorMessage } from '../../errors.ts';
import { fileTrouble } from '../../files.ts';
import { readMarketFile } from '../../importers/market/market-file.ts';
import { notice } from './terminal.ts';

const MOST_MEGABYTES = 256;

/** A file's bytes, or an `InputError` that says why they cannot be had. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
    return await readFile(path);
  } catch (error) {
    throw new InputError(`${path} cannot be read: ${fileTrouble(error)}.`);
  }
}

/** Takes UTF-16 as well, which is what `>` writes in Windows PowerShell. */
export async function readJson(path: string): Promise<unknown> {
  const bytes = await readInput(path);
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${errorMessage(error).replace(/\s+/g, ' ')}.`);
  }
}

export async function readMarket(path: string): Promise<Market> {
  const market = readMarketFile(await readInput(path), path);
  for (const text of volatilityWarning(market.rateModel)) notice(text);
  return market;
}
