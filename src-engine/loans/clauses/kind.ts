import type { Day } from '../../dates/calendar.ts';
import type { Period } from '../periods.ts';
import type { ResolvedLoan } from '../resolve.ts';

/** A repayment in full, as a clause sees it. Amounts are for the scheduled balance. */
export interface Prepayment {
  readonly loan: ResolvedLoan;
  readonly date: Day;
  /** The period in which `date` lies; on a payment date, the one that has just ended. */
  readonly period: Period;
  /** The index of the first period whose payment is not made. */
  readonly next: number;
  readonly balance: number;
  readonly accruedInterest: number;
}

export interface Penalty {
  /** Paid on top of the balance and its accrued interest. */
  readonly amount: number;
  /** The rule that set it, as a payoff quote states it. */
  readonly rule: string;
  /** Where `amount` follows the period's rate: it is `perRate` × that rate, and from 0 to `most`. */
  readonly byRate?: { readonly perRate: number; readonly most: number };
  readonly makeWhole?: MakeWhole;
}

/** If it is more than a penalty, the borrower instead pays the value of the payments to period `through`, and of the balance then. */
export interface MakeWhole {
  readonly through: number;
  /** Risk-free rates plus the segment's spread, or the borrower's own credit and margin. */
  readonly discounting: 'riskFree' | 'credit';
  readonly rule: string;
}

/** One figure of a payoff quote's working. */
export interface WorkingLine {
  readonly label: string;
  readonly unit: 'money' | 'percent' | 'months';
  readonly value: number;
}

export interface ClausePreset {
  /** What a tape or form may hold in place of the segments. */
  readonly name: string;
  readonly label: string;
  readonly segments: string;
  /** The yearly allowance of a loan that states none. */
  readonly freeShare?: number;
}

export type ClauseFamily = 'open' | 'penalty' | 'lockout' | 'yieldMaintenance' | 'defeasance';

/** Writes a fraction as a percentage, in the reader's locale. */
export type PercentWriter = (share: number) => string;

/** All that there is to know of one kind of segment: its syntax, its redemption, its wording and its presets. */
export interface ClauseKind {
  /** The letters that a segment starts with. */
  readonly code: string;
  /** The number after the code, if it takes one. Without `initial`, which a form starts with, it may be left out. */
  readonly size?: { readonly label: string; readonly unit: 'percent' | 'months'; readonly initial?: number };
  /** Whether basis points may follow, as in `YM1+50`. */
  readonly takesSpread?: boolean;
  readonly label: string;
  /** What it is grouped and coloured with. */
  readonly family: ClauseFamily;
  readonly presets: readonly ClausePreset[];
  /** What cancelling costs, in words. */
  describe(size: number, percent: PercentWriter, spread?: number): string;
  /** For a timeline, in place of `label`. */
  brief?(size: number, percent: PercentWriter): string;
  /** What cancelling costs; or, where the loan cannot be cancelled, the sentence that says so. */
  readonly penalty: ((prepayment: Prepayment, segment: Segment) => Penalty) | string;
  /** The figures from which the penalty's `amount` follows. */
  working?(prepayment: Prepayment, segment: Segment): WorkingLine[];
}

/** A stretch of a prepayment clause. It covers the payments of months `from` + 1 to `to`, counted from the start. */
export interface Segment {
  readonly kind: ClauseKind;
  readonly from: number;
  readonly to: number;
  /** The number after the code, with a percentage as a fraction; 0 if there is none. */
  readonly size: number;
  /** Added to the rates that discount a make-whole amount, continuously compounded. */
  readonly spread?: number;
}
