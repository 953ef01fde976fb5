import type { Estimate } from '../../../monte-carlo/estimate.ts';
import { simulate } from '../../../monte-carlo/payoffs/simulate.ts';
import { partOf, type Run } from '../../../monte-carlo/run.ts';
import { type Opportunity, Right } from './right.ts';
import { fitRule, type Rule, waitingValue } from './rule.ts';

/**
 * What following `rule` is worth to the holder. No rule beats the best one, so this is a lower bound. The control variate,
 * the profit of the rule's delta hedge, has a mean of 0 and is taken off each path.
 */
export function followRule(run: Run, right: Right, rule: Rule): Estimate {
  return simulate(run, right.plan, (reader) => {
    const payoff = new Float64Array(reader.paths.count);
    /** The share of holders who still have the right, on each path. */
    const remaining = new Float64Array(payoff.length).fill(1);
    const held = new Float64Array(payoff.length);
    right.opportunities.forEach(({ barrier = 0, turnover = 0 }, k) => {
      const seen = right.observe(reader, k);
      const waiting = waitingValue(right, rule, k, seen);
      const delta = rule[k]?.delta(seen);
      for (let path = 0; path < payoff.length; path++) {
        const [deflator, gain] = [seen.deflator[path]!, seen.gain[path]!];
        payoff[path]! += deflator * (remaining[path]! * turnover * gain - held[path]! * seen.level[path]!);
        remaining[path]! *= 1 - turnover;
        if (gain - barrier > waiting[path]!) {
          payoff[path]! += deflator * remaining[path]! * (gain - barrier);
          remaining[path] = 0;
        }
        held[path] = remaining[path]! * (delta?.[path] ?? 0);
        payoff[path]! += deflator * held[path]! * seen.nextLevel[path]!;
      }
    });
    return [payoff];
  })[0]!;
}

/** The right to take one of `opportunities`, free of default. */
export function priceBermudan(run: Run, opportunities: readonly Opportunity[]): Estimate {
  const right = new Right(run.market, opportunities);
  return followRule(partOf(run, 0.3, 1), right, fitRule(partOf(run, 0, 0.3), right));
}
