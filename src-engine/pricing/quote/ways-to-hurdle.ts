// The changes of one term each that would bring a loan to the bank's hurdle. Every candidate is valued as the loan that
// applying it gives, on the quote's own paths, so what is promised here is what the quote then shows.
import { InputError, orInputError } from '../../errors.ts';
import type { BookBehaviour } from '../../loans/behaviour/book.ts';
import { underClause } from '../../loans/clauses/allowance.ts';
import { presetOf } from '../../loans/clauses/kinds.ts';
import type { Loan } from '../../loans/loan.ts';
import { termOf } from '../../loans/resolve.ts';
import { HIGHEST_FEE } from '../../loans/fields.ts';
import type { Bank } from '../../market/bank.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import { prepareLoan } from '../loan/valuation.ts';
import type { HurdleWay } from '../results.ts';
import { feeOf, isNew, parRate, pricedBy } from './fair-rate.ts';
import { hurdleLevel, lowestLevel } from './hurdle.ts';
import { type Earnings, earningsOf, meetsHurdle } from './return-on-capital.ts';

/** From the mildest to the strictest. */
const CLAUSES = ['3-2-1', '5-4-3-2-1', '5-5-4-4-3-3-2-2-1-1', 'yield-maintenance', 'none'];

const USUAL_TERM_YEARS = [1, 2, 3, 4, 5, 7, 10, 12, 15, 20, 25, 30];
/** A loan that runs more than this many times as long is another deal. */
const MOST_LENGTHENING = 2;

/** A simulated return has small jumps, so the first whole basis point above a root may just miss. */
const BASIS_POINTS_TRIED = 4;

type Changes = Partial<Loan>;

interface Offer {
  readonly simulation: Simulation;
  readonly bank: Bank;
  readonly live: LiveLoan;
  readonly earnings: Earnings;
  /** Throws an `InputError` if the changes do not fit the loan's other terms. */
  readonly earningsWith: (changes: Changes) => Earnings;
}

/** The changes to try, best for the borrower first; undefined if the way is not open to this loan. */
type Candidates = (offer: Offer) => readonly Changes[] | undefined;

function basisPointsFrom(level: number | undefined): number[] {
  if (level === undefined) return [];
  return Array.from({ length: BASIS_POINTS_TRIED }, (_, more) => (Math.ceil(level * 1e4) + more) / 1e4);
}

function levelsOf({ simulation, live, bank }: Offer, term: 'rate' | 'spread'): number[] | undefined {
  if (live.loan.terms.loan.payments !== undefined || pricedBy(live) !== term) return undefined;
  const parLevel = parRate(simulation, live, { term, fee: feeOf(live) });
  return basisPointsFrom(hurdleLevel(simulation, live, bank, { term, parLevel }));
}

/** The steps move with the rate, as they do in the hurdle rate. */
const rates: Candidates = (offer) => {
  const { loan, rate: offered } = offer.live.loan.terms;
  return levelsOf(offer, 'rate')?.map((rate) => ({
    rate,
    ...(loan.rateSteps && {
      rateSteps: loan.rateSteps.map(([date, step]) => [date, Number((step + rate - offered).toFixed(10))]),
    }),
  }));
};

const spreads: Candidates = (offer) => levelsOf(offer, 'spread')?.map((spread) => ({ spread }));

/** A fee changes none of the borrower's choices, so it needs no search. */
const fees: Candidates = ({ live, earnings: { shortfall, annuity } }) => {
  if (!isNew(live)) return undefined;
  const { fee: offered = 0, principal } = live.loan.terms.loan;
  const needed = Math.max(offered + (shortfall * annuity) / principal, offered);
  return basisPointsFrom(needed).map((fee) => ({ fee: Math.min(fee, HIGHEST_FEE) }));
};

const clauses: Candidates = ({ live }) => {
  const stricter = CLAUSES.slice(CLAUSES.indexOf(presetOf(live.loan.terms.prepayment)?.name ?? '') + 1);
  return stricter.length > 0 ? stricter.map(underClause) : undefined;
};

/** A floor above the rate in force would be a higher rate by another name. */
const floors: Candidates = ({ live, earningsWith }) => {
  const { floating, rate } = live.loan.terms;
  if (floating === undefined) return undefined;
  const most = Math.floor(Math.min(rate, floating.cap) * 1e4) / 1e4;
  if (floating.floor >= most) return undefined;
  const least = Math.max(floating.floor, Math.min(0, most));
  const lowest = lowestLevel((floor) => earningsWith({ floor }), { start: least, least, most });
  return [least, ...basisPointsFrom(lowest).filter((floor) => floor < most), most].map((floor) => ({ floor }));
};

/** The shorter terms from the longest down, and then the longer ones. */
const terms: Candidates = ({ live }) => {
  if (!isNew(live) || live.loan.terms.loan.payments !== undefined) return undefined;
  const [offered, usual] = [termOf(live.loan), USUAL_TERM_YEARS.map((years) => 12 * years)];
  const shorter = usual.filter((months) => months < offered).reverse();
  const longer = usual.filter((months) => months > offered && months <= MOST_LENGTHENING * offered);
  return [...shorter, ...longer].map((termMonths) => ({ termMonths, maturity: undefined }));
};

const WAYS: Readonly<Record<HurdleWay['field'], Candidates>> = {
  rate: rates,
  spread: spreads,
  fee: fees,
  prepayment: clauses,
  floor: floors,
  termMonths: terms,
};

/** The first of the `candidates` that meets the hurdle, or else the one that comes nearest. */
function bestOf({ bank, earningsWith }: Offer, field: HurdleWay['field'], candidates: readonly Changes[]): HurdleWay {
  let best: HurdleWay = { field, meetsHurdle: false };
  for (const changes of candidates) {
    const earnings = orInputError(() => earningsWith(changes));
    if (earnings instanceof InputError || earnings.returnOnCapital === null) continue;
    if (earnings.returnOnCapital <= (best.returnOnCapital ?? -Infinity)) continue;
    const entries = Object.entries<unknown>(changes);
    best = {
      field,
      meetsHurdle: meetsHurdle(earnings, bank),
      returnOnCapital: earnings.returnOnCapital,
      sets: Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
      clears: entries.flatMap(([name, value]) => (value === undefined ? (name as keyof Loan) : [])),
    };
    if (best.meetsHurdle) break;
  }
  return best;
}

/** None for a loan that meets the hurdle, or takes no capital. `onStep` is called between valuations, and may throw to stop. */
export function waysToHurdle(
  simulation: Simulation,
  loan: Loan,
  usual?: BookBehaviour,
  onStep?: (done: number, total: number) => void,
): HurdleWay[] {
  const { bank } = simulation.market.market;
  if (bank === undefined) throw new InputError('The market has none of the bank’s assumptions.', 'bank');
  const live = prepareLoan(simulation, loan, usual);
  const earnings = earningsOf(simulation, live, bank);
  if (meetsHurdle(earnings, bank) || earnings.capital === 0) return [];
  const fields = Object.keys(WAYS) as HurdleWay['field'][];
  return fields.flatMap((field, done) => {
    const earningsWith = (changes: Changes): Earnings => {
      onStep?.(done, fields.length);
      return earningsOf(simulation, prepareLoan(simulation, { ...loan, ...changes }, usual), bank);
    };
    const offer = { simulation, bank, live, earnings, earningsWith };
    const candidates = WAYS[field](offer);
    return candidates === undefined ? [] : bestOf(offer, field, candidates);
  });
}
