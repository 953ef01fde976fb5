// Whether a row's rate floats. A margin or an index alone does not show it: fixed rates are priced off them too.
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { indicesOf } from '../../../../src-engine/market/indices.ts';
import { plainText } from '../../../shared/parse/words.ts';
import { readRateType } from '../cells/choices.ts';
import type { TapeContext } from '../options.ts';
import type { Entry } from '../roles.ts';

const INDEX =
  /sofr|libor|euribor|\bsonia\b|saron|\bestr\b|€str|eonia|prime|bsby|ameribor|cofi|\bcmt\b|fed ?funds|base rate|tibor|stibor|nibor|wibor|bbsw|\bcorra\b|cdor|^[slpe] ?\+ ?\d/;
const FLOATING = /float|variab|adjustable|revisable|tracker|hybrid|\bresets?\b|\barm\b|\bfrn\b|\bsvr\b/;
/** The World Bank's products whose rate follows a pool's cost or an index. */
const WORLD_BANK_FLOATING = /^(?:fsl|vsl|ifl|cpl|scp[dmy]?)$/;
/** What fixed rates are priced off. */
const BENCHMARK = /treas|\bust\b|tsy|gilt|bund|swap|\birs\b|fhlb|cost of funds|\bcof\b|\bftp\b|^t$/;
const NO_INDEX = /^(?:fix.*|none|no?|[^a-z]*)$/;

/** Whether a description speaks of a floating rate. "Prime" alone is as often said of a borrower or a site. */
export function soundsFloating(description: string): boolean {
  return speaksOfFloating(plainText(description).replace(/(?<!wsj )prime(?! ?(?:[-+]|rate|plus))/g, ''));
}

/** The same of a cell that should hold a rate or an index. */
export function speaksOfFloating(text: string): boolean {
  const plain = plainText(text);
  return INDEX.test(plain) || FLOATING.test(plain);
}

/** Whether the cell of an index could name one, as "Fixed" and "Floating" do not. */
export function namesAnIndex(text: string | undefined): text is string {
  const plain = plainText(text ?? '');
  return !NO_INDEX.test(plain) && (INDEX.test(plain) || !FLOATING.test(plain));
}

/** What a row says of its rate: why it floats, or whether it says that it is fixed. */
export type RateType = { readonly floats: string } | { readonly floats?: undefined; readonly isStated: boolean };

function typeInWords(words: string, { rateSteps }: Entry): RateType {
  const type = readRateType(words);
  if (type === 'fixed') return { isStated: true };
  if (type === 'floating' || speaksOfFloating(words)) return { floats: quoted(words) };
  const isStepped = /^step|staffel/i.test(words);
  if (isStepped && !rateSteps?.length) {
    throw new InputError(`The rate has steps (${quoted(words)}), but the row does not give them.`, 'rateSteps');
  }
  if (isStepped || /\bfixed\b/i.test(words)) return { isStated: true };
  throw new InputError(`The rate’s type is ${quoted(words)}, which is not fixed, floating or stepped.`, 'rate');
}

function indexFloats({ index, spread }: Entry, context: TapeContext): boolean {
  if (index === undefined) return false;
  if (soundsFloating(index) || /prime$/i.test(index) || indicesOf(context).some(({ key }) => key === index))
    return true;
  const isConstantMaturity = /cmt|constant maturity/i.test(index);
  return isConstantMaturity || (spread !== undefined && namesAnIndex(index) && !BENCHMARK.test(plainText(index)));
}

export function rateTypeOf(entry: Entry, context: TapeContext): RateType {
  const { rateType, floats, isFixed, index, product, resetMonths, firstReset, rateWords } = entry;
  if (floats === true || isFixed === false) return { floats: 'the file marks it so' };
  if (rateWords !== undefined) return { floats: quoted(rateWords) };
  if (rateType !== undefined) return typeInWords(rateType, entry);
  if (floats === false || isFixed) return { isStated: true };
  if (resetMonths || firstReset !== undefined) return { floats: 'it resets' };
  if (indexFloats(entry, context)) return { floats: quoted(index) };
  if (product !== undefined && soundsFloating(product)) return { floats: quoted(product) };
  if (WORLD_BANK_FLOATING.test(plainText(product ?? ''))) return { floats: `the product is ${quoted(product)}` };
  return { isStated: false };
}
