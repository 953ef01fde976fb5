import type { Day } from '../../../dates/calendar.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../../market/resolve.ts';
import { type Claim, claimOf, type Flow, onSurvival } from '../../../monte-carlo/payoffs/claim.ts';
import type { PathReader } from '../../../monte-carlo/payoffs/path-reader.ts';
import type { Plan } from '../../../monte-carlo/payoffs/simulate.ts';

/** One date on which a right can be used, once. */
export interface Opportunity {
  readonly expiry: Day;
  /** What using it brings. */
  readonly flows: readonly Flow[];
  /** What it brings instead if that is worth less, as under yield maintenance. */
  readonly atMost?: readonly Flow[];
  /** The gain that it takes to move the holder, as an amount on `expiry`. */
  readonly barrier?: number;
  /** The share of holders who use it first whatever it brings, and feel no barrier. */
  readonly turnover?: number;
}

/** What a batch of paths shows on an opportunity. Amounts are that day's, given survival. */
export interface Observation {
  /** Survival ÷ the numeraire: what turns an amount into today's money. */
  readonly deflator: Float64Array;
  /** The value of `flows`: the state that matters most. */
  readonly level: Float64Array;
  /** `level`, capped by `atMost`. */
  readonly gain: Float64Array;
  /** The value of the next opportunity's `flows`; 0 on the last. */
  readonly nextLevel: Float64Array;
  /** Further states: the cost of waiting, two shorter bonds, and survival to the end. */
  readonly signals: readonly Float64Array[];
}

interface OpportunityClaims {
  readonly unit: Claim;
  readonly level: Claim;
  readonly atMost: Claim | undefined;
  readonly bonds: readonly Claim[];
}

/** Keeps quotients finite on a path where default is all but certain. */
const LEAST_DEFLATOR = 1e-200;

/** A right to choose one of several dates, ready to be read from paths. */
export class Right {
  readonly opportunities: readonly Opportunity[];
  readonly plan: Plan;
  /** If so, waiting can be worth less than nothing. */
  readonly hasTurnover: boolean;
  private readonly claims: readonly OpportunityClaims[];

  /** `opportunities` are in order of date, and there is at least one. */
  constructor(market: ResolvedMarket, opportunities: readonly Opportunity[], credit?: ResolvedCredit) {
    const until = Math.max(...opportunities[0]!.flows.map(({ paid }) => paid));
    this.opportunities = opportunities;
    this.hasTurnover = opportunities.some(({ turnover = 0 }) => turnover > 0);
    this.plan = { dates: opportunities.map(({ expiry }) => expiry), until, credits: credit ? [credit] : [] };
    this.claims = opportunities.map(({ expiry, flows, atMost }) => {
      const bonds = [0.15, 0.5].map((share) => ({
        paid: expiry + Math.round(share * (until - expiry)),
        survives: expiry,
      }));
      if (credit) bonds.push({ paid: expiry, survives: until });
      return {
        unit: claimOf(market, [onSurvival(1, expiry)], credit),
        level: claimOf(market, flows, credit),
        atMost: atMost && claimOf(market, atMost, credit),
        bonds: bonds.map((bond) => claimOf(market, [{ amount: 1, ...bond }], credit)),
      };
    });
  }

  /** Moves `reader` to opportunity `k` and reads it. */
  observe(reader: PathReader, k: number): Observation {
    const claims = this.claims[k]!;
    reader.moveTo(this.opportunities[k]!.expiry);
    const deflator = reader.value(claims.unit).map((value) => Math.max(value, LEAST_DEFLATOR));
    const read = (claim: Claim): Float64Array => {
      const values = reader.value(claim);
      for (let path = 0; path < values.length; path++) values[path]! /= deflator[path]!;
      return values;
    };
    const level = read(claims.level);
    const nextLevel = read(this.claims[k + 1]?.level ?? []);
    const gain = claims.atMost ? read(claims.atMost).map((most, path) => Math.min(most, level[path]!)) : level;
    const costOfWaiting = level.map((value, path) => value - nextLevel[path]!);
    return { deflator, level, gain, nextLevel, signals: [costOfWaiting, ...claims.bonds.map(read)] };
  }
}
