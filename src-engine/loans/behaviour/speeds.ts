import type { Behaviour } from './presets.ts';

/** 100% PSA, the benchmark of the Public Securities Association. */
const PSA = { cpr: 0.06, rampMonths: 30 };

/** The largest whole multiple of it that is a share. */
export const FASTEST_PSA = Math.floor(1 / PSA.cpr);

/** A chance a year, as the chance in so many months. */
export function chanceIn(yearly: number, months: number): number {
  return 1 - (1 - yearly) ** (months / 12);
}

/** The base speed in a clause month, as far as it has risen by then. */
export function baseSpeedIn({ cpr, rampMonths = 0 }: Behaviour, month: number): number {
  return month < rampMonths ? (cpr * month) / rampMonths : cpr;
}

/** `speed` is 1 for 100% PSA. */
export function fromPsa(speed: number): typeof PSA {
  return { cpr: Number((PSA.cpr * speed).toPrecision(12)), rampMonths: PSA.rampMonths };
}

/** Undefined where the ramp is not PSA's. */
export function asPsa({ cpr, rampMonths }: Behaviour): number | undefined {
  return rampMonths === PSA.rampMonths ? Number((cpr / PSA.cpr).toPrecision(12)) : undefined;
}
