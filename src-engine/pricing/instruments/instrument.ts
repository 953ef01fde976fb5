import { z } from 'zod';
import { InputError, validated } from '../../errors.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import type { Estimate } from '../../monte-carlo/estimate.ts';
import type { Run, Sampling } from '../../monte-carlo/run.ts';

/** What a pricer is given. Only the firm-value types can do without a market. */
export type Pricing = Sampling & { readonly market: ResolvedMarket | undefined };

/** A pricer's answer, with any further figures of its own. */
export interface Priced extends Estimate {
  readonly notices?: readonly string[];
  /** The fields that were left out, with the values that stood in for them. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  readonly coupons?: readonly { readonly date: string; readonly coupon: number; readonly withoutOption: number }[];
  readonly [figure: string]: unknown;
}

export interface Instrument {
  /** Of every field but `id` and `type`. */
  readonly schema: z.ZodObject;
  /** Checks `fields` and prices them, or throws an `InputError`. `subject` names them in it, as in "A swap". */
  price(fields: Readonly<Record<string, unknown>>, pricing: Pricing, subject: string): Priced;
}

type Pricer<Shape extends z.ZodRawShape, On> = (
  terms: z.output<z.ZodObject<Shape>>,
  on: On,
) => Estimate & Pick<Priced, 'notices' | 'defaults'>;

export function marketlessInstrument<Shape extends z.ZodRawShape>(
  shape: Shape,
  price: Pricer<Shape, Pricing>,
): Instrument {
  const schema = z.strictObject(shape);
  return {
    schema,
    price(fields, pricing, subject) {
      const terms = validated(schema, fields, subject);
      const priced = price(terms, pricing);
      const filled = Object.entries(terms).filter(([name, value]) => value !== undefined && fields[name] === undefined);
      const defaults = { ...Object.fromEntries(filled), ...priced.defaults };
      return Object.keys(defaults).length === 0 ? { ...priced } : { ...priced, defaults };
    },
  };
}

export function instrument<Shape extends z.ZodRawShape>(shape: Shape, price: Pricer<Shape, Run>): Instrument {
  return marketlessInstrument(shape, (terms, { market, ...sampling }) => {
    if (market === undefined)
      throw new InputError('This type of instrument needs a market, and none was given.', 'type');
    return price(terms, { ...sampling, market });
  });
}
