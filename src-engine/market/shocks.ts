import { z } from 'zod';

const basisPoints = z.number().min(0).max(1000);

/** The sizes of the Basel interest rate shocks, in basis points. */
export const shockSizesSchema = z.object({
  /** Names the set on screens and reports. */
  name: z.string().min(1).max(100),
  parallel: basisPoints,
  short: basisPoints,
  long: basisPoints,
});

export type ShockSizes = z.output<typeof shockSizesSchema>;

/** A move of the zero rate at `years`, as a fraction. */
export type ZeroShift = (years: number) => number;

type SizesByCurrency = Readonly<Record<string, readonly [parallel: number, short: number, long: number]>>;

/** From secondary sources on the Basel Committee's standards d578 and d368. Jurisdictions differ. */
const STANDARDS: Readonly<Record<string, SizesByCurrency>> = {
  'BCBS d578 (from 2026)': {
    ARS: [400, 500, 300],
    AUD: [350, 425, 300],
    BRL: [400, 500, 300],
    CAD: [200, 275, 175],
    CHF: [175, 250, 200],
    CNY: [225, 300, 150],
    EUR: [225, 350, 200],
    GBP: [275, 425, 250],
    HKD: [225, 375, 200],
    IDR: [400, 500, 300],
    INR: [325, 475, 225],
    JPY: [100, 100, 100],
    KRW: [225, 350, 225],
    MXN: [400, 500, 200],
    RUB: [400, 500, 300],
    SAR: [275, 375, 250],
    SEK: [275, 425, 200],
    SGD: [175, 250, 225],
    TRY: [400, 500, 300],
    USD: [200, 300, 225],
    ZAR: [325, 500, 225],
  },
  'BCBS d368 (2016)': {
    USD: [200, 300, 150],
    EUR: [200, 250, 100],
    GBP: [250, 300, 150],
    CHF: [100, 150, 100],
    JPY: [100, 100, 100],
  },
};

/** The published sets for a currency, newest first. A currency that we have no sizes for gets the dollar's, so named. */
export function shockSets(currency: string): ShockSizes[] {
  return Object.entries(STANDARDS).map(([standard, sizes]) => {
    const own = sizes[currency];
    const [parallel, short, long] = own ?? sizes.USD!;
    return { name: `${standard}, ${own ? currency : `USD sizes in place of ${currency}`}`, parallel, short, long };
  });
}

export function defaultShockSizes(currency: string): ShockSizes {
  return shockSets(currency)[0]!;
}

export interface BaselShock {
  readonly name: string;
  readonly shift: ZeroShift;
  /** Where the shift is the same at every maturity. */
  readonly parallelBp?: number;
}

/** The six shocks. With s = exp(−t/4), the short size acts through s and the long size through 1 − s. */
export function baselShocks({ parallel, short, long }: ShockSizes): BaselShock[] {
  const level = (name: string, parallelBp: number): BaselShock => ({ name, shift: () => parallelBp / 1e4, parallelBp });
  const shock = (name: string, ofShort: number, ofLong: number): BaselShock => ({
    name,
    shift: (years) => (ofShort * short * Math.exp(-years / 4) - ofLong * long * Math.expm1(-years / 4)) / 1e4,
  });
  return [
    level('Parallel up', parallel),
    level('Parallel down', -parallel),
    shock('Steepener', -0.65, 0.9),
    shock('Flattener', 0.8, -0.6),
    shock('Short rates up', 1, 0),
    shock('Short rates down', -1, 0),
  ];
}
