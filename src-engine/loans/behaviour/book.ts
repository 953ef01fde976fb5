// Which behaviour a loan follows: its own fields, then the preset that it names or else its book's.
import { z } from 'zod';
import type { Loan } from '../loan.ts';
import { BEHAVIOUR_FIELDS, type BehaviourField } from './fields.ts';
import {
  type Behaviour,
  behaviourSchema,
  DEFAULT_BEHAVIOUR,
  fullBehaviour,
  type FullBehaviour,
  isPreset,
  presetKeyOf,
  PRESETS,
} from './presets.ts';

export const bookBehaviourSchema = behaviourSchema.extend({
  byProduct: z
    .array(z.tuple([z.string().min(1).max(500), behaviourSchema]))
    .max(1000)
    .refine((pairs) => new Map(pairs).size === pairs.length, 'must name each product once')
    .optional(),
});

/** The behaviour of the loans of a book that state none. A product may have its own. */
export type BookBehaviour = z.output<typeof bookBehaviourSchema>;

export type StatedBehaviour = Pick<Loan, BehaviourField>;

type Borrower = StatedBehaviour & Pick<Loan, 'product'>;

function usualFor({ product }: Borrower, book: BookBehaviour): Behaviour {
  return book.byProduct?.find(([name]) => name === product)?.[1] ?? book;
}

export function behaviourOf(loan: Borrower, book: BookBehaviour = DEFAULT_BEHAVIOUR): FullBehaviour {
  const { behaviour } = loan;
  if (isPreset(behaviour)) return fullBehaviour({ ...loan, behaviour: undefined }, PRESETS[behaviour]);
  return fullBehaviour(loan as Partial<Behaviour>, fullBehaviour(usualFor(loan, book)));
}

/** The shortest way for a loan to state `behaviour` where the book is Professional: a preset's key, or the figures. */
function statedAs(behaviour: Behaviour): StatedBehaviour {
  const key = presetKeyOf(behaviour);
  if (key === undefined) return figuresOf(behaviour);
  return key === 'professional' ? DEFAULT_BEHAVIOUR : { behaviour: key };
}

function figuresOf(behaviour: Behaviour): StatedBehaviour {
  const full = fullBehaviour(behaviour);
  const fields = BEHAVIOUR_FIELDS.filter(
    (field) => field in DEFAULT_BEHAVIOUR || full[field] !== PRESETS.professional[field],
  );
  return Object.fromEntries(fields.map((field) => [field, full[field]]));
}

/** What a loan takes from its book. Stated on the loan, it gives the same behaviour without the book. */
export function takenFromBook(loan: Borrower, book: BookBehaviour = DEFAULT_BEHAVIOUR): StatedBehaviour {
  if (isPreset(loan.behaviour)) return {};
  const usual = usualFor(loan, book);
  const stated = loan.behaviour === undefined ? statedAs(usual) : figuresOf(usual);
  return Object.fromEntries(Object.entries(stated).filter(([field]) => loan[field as BehaviourField] === undefined));
}

/** The changes that give a loan `behaviour`, whatever its book's: a preset's key, or every figure. Without one, it follows its book. */
export function withOwnBehaviour(behaviour: Behaviour | undefined): StatedBehaviour {
  const key = behaviour && presetKeyOf(behaviour);
  if (behaviour && key === undefined) return fullBehaviour(behaviour);
  return { ...Object.fromEntries(BEHAVIOUR_FIELDS.map((field) => [field, undefined])), behaviour: key };
}

/** Undefined for a loan that states none of the fields. */
export function statedBehaviour(loan: StatedBehaviour): StatedBehaviour | undefined {
  const fields = BEHAVIOUR_FIELDS.filter((field) => loan[field] !== undefined);
  return fields.length === 0 ? undefined : Object.fromEntries(fields.map((field) => [field, loan[field]]));
}

/** Sets one product's behaviour, or without a product the rest of the book's. Without a `behaviour` the product follows the book. */
export function withProductBehaviour(
  book: BookBehaviour,
  product: string | undefined,
  behaviour: Behaviour | undefined,
): BookBehaviour {
  const { byProduct = [], ...usual } = book;
  const products = byProduct.filter(([name]) => name !== product);
  if (product !== undefined && behaviour) products.push([product, fullBehaviour(behaviour)]);
  const rest = product === undefined && behaviour ? fullBehaviour(behaviour) : usual;
  return products.length > 0 ? { ...rest, byProduct: products } : rest;
}
