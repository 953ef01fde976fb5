import type { z } from 'zod';
import type { Form } from '../../../src-main/analysis/forms.ts';
import { InputError, validated } from '../../errors.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import type { Estimate } from '../../monte-carlo/estimate.ts';
import type { Progress, Run } from '../../monte-carlo/run.ts';
import type { Settings } from '../../monte-carlo/settings.ts';

/** What a pricer is given. Only the firm-value types can do without a market. */
export interface Pricing {
  readonly market: ResolvedMarket | undefined;
  readonly settings: Settings;
  readonly progress?: Progress;
}

/** A pricer's answer. Its further numbers are those that its type lists under `figures`. */
export interface Priced extends Estimate {
  readonly notices?: readonly string[];
  /** The fields that were left out, with the values that stood in for them. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  readonly coupons?: readonly { readonly date: string; readonly coupon: number; readonly withoutOption: number }[];
  readonly [figure: string]: unknown;
}

/** Its schema has every field but `id` and `type`. */
export interface InstrumentType extends Form {
  /** Checks `fields` and prices them, or throws an `InputError`. */
  price(fields: Readonly<Record<string, unknown>>, pricing: Pricing): Priced;
}

export function defineInstrument<Schema extends z.ZodObject>(
  description: Form & { readonly schema: Schema },
  price: (terms: z.output<Schema>, pricing: Pricing) => Estimate & Pick<Priced, 'notices' | 'defaults'>,
): InstrumentType {
  return {
    ...description,
    price(fields, pricing) {
      const terms = validated(description.schema, fields, `A ${description.type}`);
      const priced = price(terms, pricing);
      const filled = Object.entries(terms).filter(([name, value]) => value !== undefined && fields[name] === undefined);
      const defaults = { ...Object.fromEntries(filled), ...priced.defaults };
      return Object.keys(defaults).length === 0 ? { ...priced } : { ...priced, defaults };
    },
  };
}

/** `pricing`, for a type that needs a market. */
export function runOf(pricing: Pricing): Run {
  const { market } = pricing;
  if (market === undefined) throw new InputError('This type of instrument needs a market, and none was given.', 'type');
  return { ...pricing, market };
}
