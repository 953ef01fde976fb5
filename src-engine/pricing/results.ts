import type { Loan } from '../loans/loan.ts';
import type { Rejection } from '../loans/rejection.ts';
import type { DefaultsUsed } from '../loans/terms.ts';

/** The figures that a loan and a book both have. Amounts are in the loan's currency, as the lender sees them. */
export interface Figures {
  /** Outstanding today. A commitment has none. */
  readonly balance: number;
  /** Principal still to be paid out. The values are net of it. */
  readonly undrawn: number;
  readonly accruedInterest: number;
  /** If the loan were never cancelled, accrued interest included. */
  readonly valueWithoutOption: number;
  /** What cancellation costs the lender. Negative where turnover helps. */
  readonly optionValue: number;
  readonly value: number;
  /** (value − accrued + undrawn) ÷ (balance + undrawn) × 100. */
  readonly price: number;
  /** Of `value`. */
  readonly standardError: number;
  /** The same right as the borrower feels it: net of the barrier. */
  readonly borrowerOptionValue: number;
  /** The mean years until a unit of principal is repaid, cancelled or in default. */
  readonly expectedLife: number;
  /** The share that prepays in the next twelve months, defaults and scheduled principal aside. A stored run may lack it. */
  readonly firstYearCpr?: number;
}

/** A value in one scenario. */
export interface ScenarioValue {
  readonly value: number;
  readonly valueWithoutOption: number;
}

/** From ±25 bp on the zero curve. Durations are relative to `value` + `undrawn`. */
export interface Durations {
  readonly duration: number;
  readonly convexity: number;
  /** What the value loses when the zero curve rises by 1 bp. */
  readonly dv01: number;
}

/** Sensitivities on common random numbers. */
export interface Risk extends Durations {
  /** From ±25 bp on `margin`. */
  readonly spreadDuration: number;
  /** By tenor, such as `5Y`, in order. They add up to about `duration`. */
  readonly keyRateDurations: Readonly<Record<string, number>>;
  /** The change in value when rate volatility is a tenth higher. */
  readonly volatilitySensitivity: number;
  /** The change in value when the barrier is one point of the balance higher. */
  readonly barrierSensitivity: number;
  /** The change in value when turnover is one point a year higher. */
  readonly turnoverSensitivity: number;
  /** Parallel shifts of the zero curve, in order, 0 included. */
  readonly shifts: readonly (ScenarioValue & Pick<Figures, 'firstYearCpr'> & { readonly bp: number })[];
  /** The six Basel shocks; `change` is in `value`. */
  readonly shocks: readonly (ScenarioValue & { readonly name: string; readonly change: number })[];
}

/** Probabilities here are the pricing measure's, not forecasts. Index 0 of a list by year is the next 12 months. */
export interface LoanValuation extends Figures, Partial<Risk> {
  readonly row: number;
  readonly id: string;
  readonly cancelByYear: readonly number[];
  readonly defaultByYear: readonly number[];
  /** Today's value of what the borrower gains by cancelling within a year: the order of the call list. */
  readonly gainWithinYear: number;
  /** For a loan whose rate can change: that of the period now running. */
  readonly currentRate?: number;
  /** The loan's own, or the one that anchoring found. */
  readonly extraMargin?: number;
  /** Its chance of being prepaid within three months is above 90%. */
  readonly prepaysAtOnce?: true;
  /** With risk and a `marketPrice`: the spread, on top of the loan's whole margin, that gives that price. */
  readonly optionAdjustedSpread?: number;
  /** Under migration: the part of `optionValue` that it adds. */
  readonly migrationCost?: number;
  readonly defaults: DefaultsUsed;
  readonly notices: readonly string[];
}

/** Expected flows in one year from the valuation date, undiscounted. */
export interface YearFlows {
  /** 1 is the next 12 months. */
  readonly year: number;
  readonly interest: number;
  /** Principal repaid as scheduled. */
  readonly scheduled: number;
  /** Principal repaid by cancelling, penalties left out. */
  readonly cancelled: number;
  /** Principal that goes into default. */
  readonly defaulted: number;
  /** The part of `defaulted` that is recovered. */
  readonly recovered: number;
  /** The principal that is outstanding or undrawn at the year's start. A stored run may lack this and `cpr`. */
  readonly opening?: number;
  /** The share of it that prepays in the year, defaults and scheduled principal aside. */
  readonly cpr?: number;
}

export interface Totals extends Figures, Partial<Risk> {
  /** How many loans were valued. With none, every figure is 0. */
  readonly loans: number;
  readonly flows: readonly YearFlows[];
  /** Where there are any: the loans that would prepay at once. */
  readonly prepayingAtOnce?: { readonly loans: number; readonly balance: number };
  /** With risk: the Basel shock sizes in use, by name. */
  readonly shockSet?: string;
  /** With risk: the spread that gives the loans with a `marketPrice` their total price. */
  readonly optionAdjustedSpread?: number;
}

/** Every input row is in `loans` or in `rejected`, each in the order of the rows. */
export interface Book<Result extends LoanValuation = LoanValuation> {
  readonly loans: readonly Result[];
  readonly rejected: readonly Rejection[];
  readonly totals: Totals;
  /** What the user should know of the run as a whole. */
  readonly notices: readonly string[];
}

/** Rates are null where none exists; `fairRateNote` then says why, and it also speaks where the price is flat. */
export interface FairRates {
  readonly fairRate: number | null;
  readonly fairRateWithoutOption: number | null;
  /** For an indexed loan. Its fair rate is that until its first reset, and null once the rate floats. */
  readonly fairSpread?: number | null;
  readonly fairSpreadWithoutOption?: number | null;
  /** For an indexed loan: which of the two it is priced by. */
  readonly pricedBy?: PriceTerm;
  readonly fairRateNote?: string;
}

/** The term that is solved for. */
export type PriceTerm = 'rate' | 'spread';

/** What a floor and the caps add to `value`, in money and as a rate a year over the expected life. A cap's is 0 or less. */
export interface LimitValues {
  readonly floorValue?: number;
  readonly floorValueAsRate?: number;
  readonly capValue?: number;
  readonly capValueAsRate?: number;
}

/**
 * What a loan earns, as shares of its balance a year; a cost is below 0. From `interest` to `tax` they add up to the return on
 * capital times `capital`.
 */
export interface ReturnBuildUp {
  /** The mean rate over the schedule. */
  readonly interest: number;
  /** The risk-free rate of the same schedule, and the funding spread. */
  readonly funding: number;
  readonly expectedLoss: number;
  /** What prepayments take from the yearly margin, net of their penalties. */
  readonly option: number;
  readonly runningCost: number;
  readonly fee: number;
  readonly upfrontCost: number;
  readonly tax: number;
  /** The bank's, at the loan's remaining term. It is part of `funding`. */
  readonly fundingSpread: number;
  readonly riskWeight: number;
  /** As a share of the balance: the risk weight times the capital ratio. */
  readonly capital: number;
}

/** A quote has these if its market has a `bank`. */
export interface Returns {
  /** A year, after tax. Null where it would mean nothing; `returnNote` then says why. */
  readonly returnOnCapital?: number | null;
  readonly returnNote?: string;
  readonly returnBuildUp?: ReturnBuildUp;
  /** The return that the bank asks for. */
  readonly hurdle?: number;
  /** The lowest rate that earns it. Null if there is none, and once the rate floats. */
  readonly hurdleRate?: number | null;
  /** The same of an indexed loan's spread. A `Quote` has it only once the rate floats. */
  readonly hurdleSpread?: number | null;
  /** Some of the bank's assumptions are made up. Whatever shows these figures says so. */
  readonly illustrativeBank?: true;
}

/** A change of one term towards the hurdle: the mildest that meets it, or else the one that comes nearest. */
export interface HurdleWay {
  readonly field: PriceTerm | 'fee' | 'prepayment' | 'floor' | 'termMonths';
  readonly meetsHurdle: boolean;
  /** The new value of `field`, and of what moves with it. This and the rest are left out where there is nothing to show. */
  readonly sets?: Partial<Loan>;
  /** The fields that it takes the place of. */
  readonly clears?: readonly (keyof Loan)[];
  readonly returnOnCapital?: number;
}

export type LoanQuote = LoanValuation & FairRates & LimitValues & Returns;

/** The parts of the fair rate, or of the fair spread of a loan that is priced by it, which add up to it. `fee` is 0 or less. */
export interface RateBuildUp {
  readonly riskFree: number;
  readonly credit: number;
  readonly margin: number;
  /** For a hybrid or a stepped loan, whose parts above are those of its first rate alone. */
  readonly laterRates?: number;
  /** For a loan with a floor or caps. */
  readonly limits?: number;
  readonly fee: number;
  readonly option: number;
}

/** The first answers for one loan. */
export interface Quote extends LoanQuote {
  /** Null without a fair rate. */
  readonly buildUp: RateBuildUp | null;
  /** The offered rate less the fair rate; null without one. */
  readonly rateGap: number | null;
  /** The same of an indexed loan's spread. */
  readonly spreadGap?: number | null;
  /** In money. 0 for a loan that has started, whose fee has been earned. */
  readonly upfrontFee: number;
  /** What the loan is worth above what it costs to make or buy at 100, the fee included. */
  readonly surplus: number;
  /** The first payment that is not for interest only, or the first of a bullet. A level loan's odd first one is passed over. */
  readonly instalment: number;
  /** What the last payment holds beyond an instalment; 0 for a loan that repays in full as it goes. */
  readonly balloon: number;
}

/** How far today's curve must fall, in parallel, before most borrowers who consider it prepay on the first date that allows it. */
export interface RefinancingTrigger {
  /** Null if the loan can never be cancelled. */
  readonly date: string | null;
  /** 0 if the borrower would cancel as things stand; null if no fall within reach would do it. */
  readonly fallBp: number | null;
}

/** The answers that follow a `Quote`, each a valuation of its own. */
export interface QuoteAlternatives {
  readonly clauses: readonly (FairRates & { name: string; label: string; optionValue: number; price: number })[];
  readonly behaviours: readonly (FairRates & { name: string; optionValue: number; value: number; price: number })[];
  readonly trigger: RefinancingTrigger;
}
