import { InputError, quoted } from '../../src-engine/errors.ts';
import { type Rejection, rejectionOf } from '../../src-engine/loans/rejection.ts';
import type { Priced, Pricing } from '../../src-engine/pricing/instruments/instrument.ts';
import { INSTRUMENT_TYPES } from './instruments.ts';

export interface PricedInstrument extends Priced {
  /** Counted from 1. */
  readonly row: number;
  readonly id: string;
  readonly type: string;
}

/** Every input is in one of the two lists. */
export interface PricedInstruments {
  readonly instruments: readonly PricedInstrument[];
  readonly rejected: readonly Rejection[];
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Prices an instrument that has no `id`, or throws an `InputError`. */
export function priceFields({ type, ...fields }: Record<string, unknown>, pricing: Pricing): Priced & { type: string } {
  const known = INSTRUMENT_TYPES.find((each) => each.type === type);
  if (known === undefined) {
    const cause = type === undefined ? 'type is missing' : `The type ${quoted(type)} is unknown`;
    throw new InputError(`${cause}: choose from ${INSTRUMENT_TYPES.map((each) => each.type).join(', ')}.`, 'type');
  }
  return { type: known.type, ...known.price(fields, pricing, `A ${known.type}`) };
}

/** Prices the input in `row`, or rejects it with the field and the reason. */
export function priceInstrument(input: unknown, row: number, pricing: Pricing): PricedInstruments {
  const { id: given = row, ...fields } = isObject(input) ? input : {};
  const named = typeof given === 'string' || typeof given === 'number';
  const id = String(named ? given : row);
  try {
    if (!isObject(input)) throw new InputError(`An instrument must be an object, not ${quoted(input)}.`);
    if (!named) throw new InputError(`id must be text, not ${quoted(given)}.`, 'id');
    // A loan's result has a row and an id of its own. The instrument's come first, and win.
    const place = { row, id };
    return { instruments: [{ ...place, ...priceFields(fields, pricing), ...place }], rejected: [] };
  } catch (error) {
    return { instruments: [], rejected: [rejectionOf(row, id, error)] };
  }
}
