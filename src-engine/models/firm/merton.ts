// Merton's firm: assets V follow a geometric Brownian motion, and equity is a call on them struck at the debt D.
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';

export interface Debt {
  /** Due in one sum after `years`. */
  readonly debt: number;
  readonly years: number;
  /** Risk-free, continuously compounded. */
  readonly rate: number;
}

export interface Assets {
  readonly assets: number;
  readonly assetVolatility: number;
}

export interface Equity {
  readonly equity: number;
  readonly equityVolatility: number;
}

export interface MertonFigures extends Assets, Equity {
  /** What the debt is worth today. */
  readonly debtValue: number;
  readonly defaultProbability: number;
  /** d₂: how many standard deviations the assets are expected to end above the debt. */
  readonly distanceToDefault: number;
  /** The debt's yield over the risk-free rate. */
  readonly spread: number;
  /** The shares of the equity to hold against the debt: negative, a short sale. */
  readonly hedgeRatio: number;
}

export const normal = (x: number): number => normalCdf(x, 0, 1);

/** With d₁ = (ln(V/D) + (r + σ²/2)T)/(σ√T) and d₂ = d₁ − σ√T, equity is V·N(d₁) − D·e^(−rT)·N(d₂). */
export function mertonFigures({ assets, assetVolatility }: Assets, { debt, years, rate }: Debt): MertonFigures {
  const safeDebt = debt * Math.exp(-rate * years);
  const deviation = assetVolatility * Math.sqrt(years);
  const d1 = Math.log(assets / safeDebt) / deviation + deviation / 2;
  const d2 = d1 - deviation;
  const equity = assets * normal(d1) - safeDebt * normal(d2);
  // The debt is not taken as V − equity, nor the loss as 1 − debt: either would lose a safe firm's digits.
  const debtValue = assets * normal(-d1) + safeDebt * normal(d2);
  const loss = Math.max(normal(-d2) - (assets / safeDebt) * normal(-d1), 0);
  return {
    assets,
    assetVolatility,
    equity,
    equityVolatility: (normal(d1) * assetVolatility * assets) / equity,
    debtValue,
    defaultProbability: normal(-d2),
    distanceToDefault: d2,
    spread: (loss < 0.5 ? -Math.log1p(-loss) : Math.log(safeDebt / debtValue)) / years,
    hedgeRatio: -normal(-d1) / normal(d1),
  };
}

/** Where the rising function `excess` crosses 0, between two positive bounds. */
function crossing(excess: (x: number) => number, least: number, most: number): number {
  let [low, high] = [least, most];
  while (high > low * (1 + 1e-14)) {
    const middle = Math.sqrt(low * high);
    if (excess(middle) < 0) low = middle;
    else high = middle;
  }
  return high;
}

/**
 * The assets that explain the equity's value E and volatility. They lie between E and E + D·e^(−rT), and their
 * volatility between the equity's, unlevered, and the equity's own: so the search cannot miss.
 */
export function assetsFromEquity({ equity, equityVolatility }: Equity, terms: Debt): Assets {
  const most = equity + terms.debt * Math.exp(-terms.rate * terms.years);
  const at = (assetVolatility: number): Assets => ({
    assetVolatility,
    assets: crossing((assets) => mertonFigures({ assets, assetVolatility }, terms).equity - equity, equity, most),
  });
  const excess = (volatility: number): number =>
    mertonFigures(at(volatility), terms).equityVolatility - equityVolatility;
  return at(crossing(excess, (equityVolatility * equity) / most, equityVolatility));
}
