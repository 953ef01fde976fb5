import { decideDecimalMark, readFigure, toFraction } from './numbers.ts';
import { plainText } from './words.ts';

/** No spread is this many per cent, so a bare one of this size counts basis points, as in S+250. */
export const LEAST_BARE_BASIS_POINTS = 25;

const FORMULA = /^(.*\p{L}.*?) ?(\+|plus|-|minus|less) ?([.,]?\d[\d.,]* ?(?:%|bps?|basis points)?)$/u;
const LETTERS = new Map(Object.entries({ s: 'SOFR', l: 'LIBOR', e: 'EURIBOR' }));

/** An index with its spread, as in "SOFR + 2.5%", "Prime - 0.25" or "S+250". A text without a spread is the index alone. */
export function readRateFormula(text: string): { index: string; spread?: number } {
  const [, name, sign = '', size = ''] = (text.length <= 200 && FORMULA.exec(plainText(text))) || [];
  const figure = readFigure(size, decideDecimalMark([size], 1000).choice);
  const spread = figure && toFraction(figure, figure.value >= LEAST_BARE_BASIS_POINTS ? 'bp' : '%');
  if (name === undefined || spread === undefined) return { index: text };
  const index = LETTERS.get(name.trim()) ?? name.trim().toUpperCase();
  return { index, spread: sign === '+' || sign === 'plus' ? spread : 0 - spread };
}
