// The terms of a loan that have a default, each with the signs of a column that holds it.
import { MOST_MONTHS } from '../../../../src-engine/loans/field-types.ts';
import { readClause } from '../../../shared/parse/clauses.ts';
import { currencyOf } from '../../../shared/parse/currencies.ts';
import { isDate } from '../../../shared/parse/dates.ts';
import { readStatus } from '../../../shared/parse/statuses.ts';
import { plainText } from '../../../shared/parse/words.ts';
import { codesOf, readDayCount, readFrequency, readRateType, readRepayment } from '../cells/choices.ts';
import { isAgencyRating } from '../loans/grades.ts';
import { type Role, ROLE_NAMES, ROLES } from '../roles.ts';

import {
  areBalances,
  areCounts,
  areDates,
  areFlags,
  areMarks,
  areRateTypes,
  areStatuses,
  most,
  saysNo,
  type Sign,
  sizeOf,
  some,
  tellOfEndedLoans,
} from './signs.ts';

/** The signs of one term of a loan. */
export interface Topic {
  readonly what: string;
  /** What holds while no column is used for it. */
  readonly otherwise: string;
  /** Besides the signs' own roles. */
  readonly settledBy?: readonly Role[];
  /** Columns that tell part of it, beside which the default may well be right. */
  readonly partlyToldBy?: readonly Role[];
  readonly signs: readonly Sign[];
}

const CODE = /\b(?:code|type|flag|indicator|method|days?|date|rate|pct|amount)\b/;
export const ACTIVE = /\b(?:active|live)\b/;
const AMORTIZATION = /\bamorti[sz]\w*/;
const INTEREST_ONLY = /\binterest only\b/;
const FLOATING = /\b(?:variable|floating|adjustable|arm)\b/;
const PENALTY = /\b(?:prepay\w*|penalty|ppp|call protection|early repayment|break cost|make whole|step ?down)\b/;
const USUAL_PERIODS = new Set([120, 180, 240, 300, 360, 420, 480]);

export const TOPICS: readonly Topic[] = [
  {
    what: 'whether rates are fixed or floating',
    otherwise: 'a rate is taken as fixed',
    partlyToldBy: ['index', 'product', 'resetMonths', 'firstReset', 'fixedUntil'],
    signs: [
      {
        role: 'rateType',
        named:
          /\b(?:fixed|variable|floating|adjustable|arm)\b|^(?=.*\b(?:rate|interest|coupon)\b)(?=.*\b(?:type|indicator|code|class|kind|flag|variability)\b)/,
        unless: /interest only|accrual|calculation|payment|day/,
        fits: areRateTypes,
        usual: (text) => readRateType(text) === 'fixed',
        telling: some(/^(?:float|variab|adjustable|revisable|arm$)/i),
        hints: (texts) => ['F V', 'A F V'].includes(texts.toSorted().join(' ').toUpperCase()),
        mayBeCodes: true,
        trust: 'sure',
      },
      { role: 'floats', named: FLOATING, unless: /fixed/, fits: areFlags, trust: 'likely' },
      {
        role: 'isFixed',
        named: /\bfixed\b/,
        unless: FLOATING,
        fits: areFlags,
        usual: (text) => !saysNo(text),
        trust: 'likely',
      },
    ],
  },
  {
    what: 'the loans’ status',
    otherwise: 'each loan is taken as outstanding',
    signs: [
      {
        role: 'status',
        named: /\bstatus\b/,
        unless: /revolv|occup|marital|verif|employ|lien|list|resid|owner|veteran|citizen|property|date/,
        fits: areStatuses,
        usual: (text) => readStatus(text) === 'outstanding',
        telling: tellOfEndedLoans,
        mayBeCodes: true,
        trust: 'likely',
      },
      { role: 'status', named: ACTIVE, fits: areFlags, usual: (text) => !saysNo(text), trust: 'likely' },
    ],
  },
  {
    what: 'which loans are repaid',
    otherwise: 'a loan without a balance is taken as outstanding',
    signs: [
      {
        role: 'repaidOn',
        named:
          /\b(?:liquidat\w*|pay ?off|paid (?:off|out|in full)|paidoff|pif|repaid|prepaid|redeemed|zero balance|disposition)\b/,
        fits: (evidence) => areMarks(evidence) || codesOf('repaidOn', evidence.words) !== undefined,
        trust: 'likely',
      },
      // A second column of statuses.
      {
        role: 'repaidOn',
        fits: (evidence) => evidence.matches.has('status') && areStatuses(evidence),
        telling: tellOfEndedLoans,
      },
    ],
  },
  {
    what: 'which loans are written off',
    otherwise: 'a loan without a balance is taken as outstanding',
    signs: [{ role: 'writtenOffOn', named: /\b(?:charged?|change|writ\w*) ?off\b/, fits: areMarks, trust: 'likely' }],
  },
  {
    what: 'which loans have ended',
    otherwise: 'each loan is taken as outstanding',
    settledBy: ['status'],
    signs: [
      { role: 'repaidOn', named: /\b(?:closed|cancel\w*|terminated|sold|redemption)\b/, fits: areMarks },
      { role: 'writtenOffOn', named: /\b(?:default\w*|foreclos\w*)\b/, fits: areMarks },
    ],
  },
  {
    what: 'which loans are revolving lines',
    otherwise: 'each is taken as a term loan',
    signs: [
      {
        role: 'revolves',
        named: /\b(?:revolv\w*|line of credit|credit line|loc|heloc)\b/,
        unless: /balance|number|util|limit|\bhas\b/,
        fits: areFlags,
        mayBeCodes: true,
        trust: 'likely',
      },
      { role: 'revolves', named: /^rev(?: flag| indicator)?$/, fits: areFlags },
    ],
  },
  {
    what: 'the amortisation period',
    otherwise: 'each loan repays over its term',
    partlyToldBy: ['amortization'],
    settledBy: ['instalment', 'balloon', 'initialRepayment'],
    signs: [
      {
        role: 'amortizationMonths',
        named: AMORTIZATION,
        unless: new RegExp(`${CODE.source}|\\b(?:to|until|start|negative|frequency)\\b`),
        fits: (evidence) => areCounts(evidence) && evidence.texts.some((text) => sizeOf(text) > 12),
        hints: (texts) => texts.every((text) => USUAL_PERIODS.has(sizeOf(text))),
        trust: 'sure',
      },
    ],
  },
  {
    what: 'how the loans repay',
    otherwise: 'each is taken as an annuity',
    settledBy: ['amortizationMonths', 'instalment', 'interestOnly', 'interestOnlyMonths', 'initialRepayment'],
    signs: [
      {
        role: 'amortization',
        named: /\bamorti[sz]\w*|\brepayment\b(?= (?:type|code|method|plan))/,
        unless: /negative|date|amount|term|period|months|years/,
        fits: most(readRepayment),
        usual: (text) => readRepayment(text) === 'annuity' || readRateType(text) !== undefined,
        telling: some(/bullet|linear|only|^i\/?o$|endf|in fine/i),
        mayBeCodes: true,
        trust: 'likely',
      },
      { role: 'hasBalloon', named: /\bballoon\b/, fits: areFlags },
      {
        role: 'balloon',
        named: /\bballoon\b/,
        fits: most((text) => saysNo(text) || (sizeOf(text) > MOST_MONTHS && !isDate(text))),
      },
    ],
  },
  {
    what: 'an interest-only period',
    otherwise: 'repayment starts at once',
    partlyToldBy: ['amortization'],
    settledBy: ['firstRepayment'],
    signs: [
      { role: 'interestOnly', named: INTEREST_ONLY, unless: /strip/, fits: areFlags, trust: 'likely' },
      { role: 'interestOnlyMonths', named: INTEREST_ONLY, unless: CODE, fits: areCounts, trust: 'sure' },
      { role: 'interestOnlyEnd', named: INTEREST_ONLY, unless: /start|begin/, fits: areDates },
      { role: 'interestOnlyMonths', named: /\b(?:grace|morator\w*|defer\w*|holiday)\b/, unless: CODE, fits: areCounts },
    ],
  },
  {
    what: 'the current balance',
    otherwise: 'the scheduled balance is used',
    signs: [
      {
        role: 'balance',
        named: /\b(?:balance|outstanding|upb|owed|owing|unpaid|remaining principal)\b/,
        unless: /original|initial|issuance|average|begin|opening|interest|revolv|deposit|maturity|balloon|zero/,
        fits: areBalances,
        trust: 'likely',
      },
    ],
  },
  {
    what: 'the prepayment terms',
    otherwise: 'a loan is taken as open, or as you fill it in',
    settledBy: ROLE_NAMES.filter((role) => ROLES[role].field === 'prepayment' && role !== 'hasPenalty'),
    signs: [
      {
        role: 'prepayable',
        named: /\b(?:prepay\w* (?:allowed|permitted)|callable|prepayable)\b/,
        fits: areFlags,
        usual: (text) => !saysNo(text),
      },
      { role: 'hasPenalty', named: PENALTY, unless: /allowed|permitted|prepayable|late/, fits: areFlags },
      { role: 'lockoutEnd', named: /\blockout\b/, fits: areDates },
      { role: 'lockoutMonths', named: /\blockout\b/, fits: areCounts },
      { role: 'defeasanceEnd', named: /\bdefeas\w*/, fits: areDates },
      { role: 'yieldMaintenanceEnd', named: /\byield maintenance\b/, fits: areDates },
      { role: 'yieldMaintenanceMonths', named: /\byield maintenance\b/, fits: areCounts },
      { role: 'premiumEnd', named: PENALTY, fits: areDates },
      {
        role: 'premiumMonths',
        named: PENALTY,
        unless: CODE,
        fits: (evidence) => areCounts(evidence) && evidence.texts.some((text) => sizeOf(text) >= 6),
      },
      {
        role: 'prepayment',
        named: PENALTY,
        unless: /speed|cpr|psa|amount|allowed|permitted|late/,
        fits: most(readClause),
        usual: (text) => readClause(text) === 'open' || saysNo(text),
        telling: some(/^[a-z]{1,3}\d?\(\d+\)|^\d(?:[-/]\d){3}|^3-2-1$|yield maint/i),
        mayBeCodes: true,
        trust: 'likely',
      },
    ],
  },
  {
    what: 'how often the loans pay',
    otherwise: 'they pay monthly',
    signs: [
      {
        role: 'frequency',
        named: /\bfrequency\b/,
        unless: /rate|change|adjustment/,
        fits: most(readFrequency),
        usual: (text) => readFrequency(text) === 'monthly',
        telling: some(/quarter|semi|half|viertel|halb|mestriel/i),
        mayBeCodes: true,
        trust: 'likely',
      },
    ],
  },
  {
    what: 'the day count',
    otherwise: 'it is 30/360',
    signs: [
      {
        role: 'dayCount',
        named: /\b(?:day ?count|accrual basis)\b/,
        fits: most(readDayCount),
        usual: (text) => readDayCount(text) === '30/360',
        telling: some(/[/ ]36[05]|act/i),
        mayBeCodes: true,
      },
    ],
  },
  {
    what: 'the currency',
    otherwise: 'it is the market’s',
    signs: [{ role: 'currency', fits: most((text) => currencyOf(plainText(text))), telling: some(/^[A-Z]{3}$/) }],
  },
  {
    what: 'the rating',
    otherwise: 'the loans have none',
    signs: [{ role: 'rating', fits: most(isAgencyRating), telling: some(/^(?:BBB|BB|Baa)/i) }],
  },
];
