import { LOAN_FIELD_NAMES, LOAN_FIELDS, type LoanField } from '../../../../src-engine/loans/fields.ts';
import type { Role } from '../roles.ts';

/**
 * The headers that name each role, best first, in English, German and French. A loan's own fields have theirs in their
 * entries. Word order, abbreviations, units and
 * words such as "loan" do not count (see `header-words.ts`). `a/b` is either word. A name after `?` is vague: it
 * holds only if the column's cells suit the role.
 */
export const HEADER_NAMES: Readonly<Record<Role, string>> = {
  ...(Object.fromEntries(LOAN_FIELD_NAMES.map((name) => [name, LOAN_FIELDS[name].headers])) as Record<
    LoanField,
    string
  >),
  asOf: `as date, as, reporting/report/cutoff/snapshot/balance/tape/data date, reporting period, monthly reporting period,
    reporting period end date, end period, period end date, stichtag, date arrete, ?period, ?month, ?month end, ?reporting`,
  status: 'status, account/current/payment/performance/mis status, statut, etat, darlehensstatus, vertragsstatus',
  rateType: `rate/interest/coupon type, rate type code, interest rate type, original interest rate type code, fixed floating/variable/adjustable/arm/float,
    ?fixed floating/variable/adjustable rate/interest/flag/indicator/code, ?fixed floating/variable/adjustable rate/interest flag/indicator/code,
    zinsart, zinstyp, type/nature taux, ?amortization type, ?rate/interest basis/code/structure, ?interest rate basis/code/structure`,
  floats:
    '?floating/variable/adjustable/arm, ?floating/variable/adjustable/arm flag/indicator/rate, ?is floating/variable, ?floating/variable/adjustable rate flag/indicator',
  isFixed: '?fixed, ?fixed rate/flag/indicator, ?fixed rate flag/indicator, ?is fixed',
  revolves: '?revolving/revolver, ?revolving/revolver flag/indicator/status, ?revolving line credit, ?rev line cr',
  fixedUntil: `fixed until, rate fixed until, fixed rate end/expiry date, reset date, next reset, next/rate reset date, next rate reset/change date,
    next interest rate adjustment/change/reset date, next rate reset/change/adjustment, next adjustment/change/reprice date,
    next rate adjustment date, next repricing/adjustment, rate change/adjustment date, reprice date, nachste zinsanpassung, repricing date, next repricing date, zinsbindung bis/ende, zinsbindungsende, ?zinsbindung/sollzinsbindung`,
  fixedMonths: `fixed period/term, fixed rate period/term, initial fixed period/term, initial fixed rate period/term,
    zinsbindung, sollzinsbindung, zinsbindungsfrist, zinsfestschreibung`,
  indexFloor: 'index/sofr/libor/euribor/prime/benchmark floor, index/base rate floor',
  lifetimeIncrease:
    'lifetime/life increase/adjustment, lifetime/life increase/adjustment cap/limit, lifetime/life rate increase',
  caps: '?caps, ?rate/arm/adjustment caps, ?cap/caps structure, ?arm cap structure',
  termUnit: '?term unit/units/code/type, ?tenor unit',
  paymentCount:
    'number payment/instalment, total/original number payment/instalment, anzahl raten, nombre echeances/mensualites',
  remainingMonths: `remaining term, remaining, remaining to maturity, remaining to legal maturity, remaining term to maturity,
    residual term/maturity, ?remaining maturity, ?to maturity, restlaufzeit, duree restante/residuelle`,
  firstRepayment:
    'first repayment, first repayment date, first principal payment date, amortization start date, tilgungsbeginn',
  interestOnly: 'interest only flag/indicator, ?interest only',
  interestOnlyEnd: 'interest only end/expiry/expiration date, interest only end/until, tilgungsfrei bis',
  balloon: 'balloon amount/payment/balance, schlussrate, ?balloon',
  hasBalloon: 'balloon flag/indicator, ?balloon',
  prepayable: '?prepayable, ?callable, ?cancellable, ?prepayment allowed/permitted, ?kundbar',
  hasPenalty: 'prepayment penalty/premium flag/indicator, ?prepayment penalty, ?penalty',
  lockoutEnd: `lockout end/expiry/expiration date, lockout end/until/date/expiry/expiration, prepayment lockout end/expiration date,
    prepayment lockout end, sperrfrist bis/ende, ?lockout`,
  lockoutMonths: 'lockout, lockout period/term, prepayment lockout, prepayment lockout period/term, sperrfrist',
  defeasanceEnd: 'defeasance end date, defeasance end/until',
  defeasanceMonths: 'defeasance period/term, ?defeasance',
  yieldMaintenanceEnd:
    'yield maintenance end/expiry/expiration date, yield maintenance end/until/date/expiry/expiration',
  yieldMaintenanceMonths: 'yield maintenance period/term, ?yield maintenance',
  premiumEnd: `prepayment premium/penalty end/expiry/expiration date, prepayment premium/penalty end/expiry/expiration,
    premium/penalty/prepayment end/expiry/expiration date, premium/penalty end/until`,
  premiumMonths: 'prepayment penalty/premium term/period, penalty/premium term/period, ?prepayment term/period',
  premium: '?prepayment penalty/premium rate/size, ?penalty rate/size, ?prepayment penalty/premium, ?penalty',
  openMonths: 'open period',
  psa: 'psa speed, prepayment speed psa, ?psa',
};

/** Words as headers shorten or spell them, after the words that `HEADER_NAMES` uses. */
export const SPELLINGS: Readonly<Record<string, string>> = {
  account: 'acct acc',
  accrual: 'accr',
  adjustment: 'adj',
  amortization: 'amortisation amort amrtzn amor am',
  amount: 'amt amnt',
  balance: 'bal',
  borrower: 'borr borrowers',
  ceiling: 'ceil',
  change: 'chg chng',
  check: 'chk',
  code: 'cd',
  count: 'cnt',
  currency: 'ccy',
  current: 'cur curr',
  customer: 'cust',
  date: 'dt dte dates',
  digit: 'dgt',
  first: '1st',
  'fixed or': 'fixedor',
  frequency: 'freq',
  index: 'idx indx',
  indicator: 'ind',
  instalment: 'installment instalments installments',
  interest: 'int',
  'interest only': 'io',
  loan: 'ln loans',
  maturity: 'mat matr mty',
  maximum: 'max',
  minimum: 'min',
  next: 'nxt',
  number: 'no nr nbr num numero nummer',
  original: 'orig',
  outstanding: 'os out',
  payment: 'pmt pymt pymnt payments',
  penalty: 'pnlty pen penalties',
  premium: 'premiums',
  prepayment: 'prepay ppmt ppay',
  principal: 'prin prncp princ',
  rate: 'rt',
  rating: 'rtg rtng',
  reference: 'ref',
  remaining: 'rem',
  scheduled: 'sched',
  sequence: 'seq',
  spread: 'sprd',
  variable: 'var',
  'yield maintenance': 'ym',
};
