import { type Day, yearsBetween } from '../../dates/calendar.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { forwardsOf, type Tenor } from '../../models/rates/tenor.ts';
import { type ForwardPaths, type PathRequest, PathSource } from '../paths/path-source.ts';
import { type Claim, nodeShares } from './claim.ts';

/** For each node, a bond ÷ the numeraire (or survival), relative to today's. They are worked out when first asked for. */
class NodeRatios {
  private readonly ratios: Float64Array[] = [];
  private readonly forwards: ForwardPaths;
  private readonly initial: readonly number[];
  private readonly accruals: readonly number[];
  /** The node whose ratio is always 1: today's under the spot measure, the numeraire's under the terminal one. */
  private readonly anchor: number;
  /** Ratios from the anchor to this node are up to date. */
  private known: number;

  constructor(forwards: ForwardPaths, initial: readonly number[], tenor: Tenor, anchor: number, count: number) {
    this.forwards = forwards;
    this.initial = initial;
    this.accruals = tenor.accruals;
    this.anchor = this.known = anchor;
    this.ratios[anchor] = new Float64Array(count).fill(1);
  }

  /** Forgets what depends on the forwards from period `firstMoved` on. */
  forget(firstMoved: number): void {
    this.known = this.anchor === 0 ? Math.min(this.known, firstMoved) : this.anchor;
  }

  at(node: number): Float64Array {
    const rising = this.anchor === 0;
    while (rising ? this.known < node : this.known > node) {
      const period = rising ? this.known : this.known - 1;
      const from = this.ratios[this.known]!;
      this.known += rising ? 1 : -1;
      const to = (this.ratios[this.known] ??= new Float64Array(from.length));
      const forward = this.forwards.forward(period);
      const accrual = this.accruals[period]!;
      const today = 1 + accrual * this.initial[period]!;
      if (rising)
        for (let path = 0; path < to.length; path++) to[path] = (from[path]! * today) / (1 + accrual * forward[path]!);
      else
        for (let path = 0; path < to.length; path++) to[path] = (from[path]! * (1 + accrual * forward[path]!)) / today;
    }
    return this.ratios[node]!;
  }
}

/** Values claims on a batch of paths, under either measure. Nothing is rescaled to today's curves. */
export class PathReader {
  readonly paths: PathSource;
  private readonly market: ResolvedMarket;
  private readonly credits: readonly ResolvedCredit[];
  private readonly bonds: NodeRatios;
  private readonly survivals: readonly NodeRatios[];

  constructor(request: PathRequest, paths = new PathSource(request)) {
    const { market, credits } = request;
    const { tenor, rates } = modelOf(market);
    this.paths = paths;
    this.market = market;
    this.credits = credits;
    const anchor = paths.measure === 'terminal' ? paths.periods : 0;
    this.bonds = new NodeRatios(paths.rates, rates.initial, tenor, anchor, paths.count);
    this.survivals = credits.map(
      ({ survival }, party) =>
        new NodeRatios(paths.credits[party]!, forwardsOf(tenor, survival), tenor, 0, paths.count),
    );
  }

  /** Advances to `date`, which must be a step of the grid. */
  moveTo(date: Day): void {
    const { paths } = this;
    if (paths.grid.dates[paths.step]! >= date) return;
    for (const ratios of [this.bonds, ...this.survivals]) ratios.forget(paths.grid.periodAt[paths.step]! + 1);
    while (paths.grid.dates[paths.step]! < date) paths.advance();
  }

  /** On each path, the claim's value now in today's money: times the survival of `party`, over the numeraire. */
  value(claim: Claim, party = 0): Float64Array {
    const out = new Float64Array(this.paths.count);
    for (const { rateNode, creditNode, weight } of claim) {
      const bond = this.bonds.at(rateNode);
      if (creditNode === 0) {
        for (let path = 0; path < out.length; path++) out[path]! += weight * bond[path]!;
      } else {
        const survival = this.survivals[party]!.at(creditNode);
        for (let path = 0; path < out.length; path++) out[path]! += weight * bond[path]! * survival[path]!;
      }
    }
    return out;
  }

  /** On each path, the chance that `party` survives from today to `date`, given the path so far. */
  survival(party: number, date: Day): Float64Array {
    const { market } = this;
    const out = new Float64Array(this.paths.count);
    const today = this.credits[party]!.survival(yearsBetween(market.today, date));
    for (const [node, share] of nodeShares(modelOf(market).tenor, date)) {
      const ratio = this.survivals[party]!.at(node);
      for (let path = 0; path < out.length; path++) out[path]! += today * share * ratio[path]!;
    }
    return out;
  }
}
