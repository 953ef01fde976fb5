import type { DayCount } from '../../../../src-engine/dates/day-count.ts';
import { type Frequency, PERIOD_MONTHS } from '../../../../src-engine/loans/loan.ts';
import { IRB_FORMULAS, type IrbFormula } from '../../../../src-engine/loans/risk-weight.ts';
import { plainText, vocabulary } from '../../../shared/parse/words.ts';
import type { Repayment, Role } from '../roles.ts';

const every = (months: number): string =>
  `(?:every)?${months}(?:m|mo|mos|mths?|months?|monthly|monate?|mois)|p${months}m`;

export const readFrequency = vocabulary<Frequency>([
  ['monthly', `m|mo|mon|mth|mthly|mnth|month|monthly|(?:per|every)month|monatlich|mtl|mensuel(?:le)?|${every(1)}`],
  [
    'quarterly',
    `q|qtr|qtrly|qtly|qrtly|quarter|quarterly|viertelj(?:ae?hrlich)?|quartal(?:sweise)?|trimestriel(?:le)?|${every(3)}`,
  ],
  [
    'semiannual',
    `s|sa|h|hy|semi|semiann|(?:semi|bi)annual(?:ly)?|halfyear(?:ly)?|twiceayear|halbj(?:ae?hrlich)?|semestriel(?:le)?|${every(6)}`,
  ],
  ['annual', `a|y|ann|annual(?:ly)?|year(?:ly)?|peryear|p?1y|1year|jae?hrlich|annuel(?:le)?|${every(12)}`],
]);

const ACTUAL = '(?:a|act|actual|exact|reel)';

export const readDayCount = vocabulary<DayCount>([
  ['30/360', '30u?360(?:us|usa|nasd|sia|bond|bondbasis)?|360360|bondbasis|thirty360'],
  [
    '30E/360',
    '30e360(?:icma|isma|eurobond|eurobondbasis)?|e30360|30360(?:e|eu|european|icma|isma)|eurobond(?:basis)?|deutsch',
  ],
  // American banks call the actual days over 360 the 365/360 method.
  ['ACT/360', `(?:${ACTUAL}|365)360|moneymarket|eurozins(?:methode)?|franzoe?sisch`],
  ['ACT/365F', `(?:${ACTUAL}|365)365(?:f|fix|fixed)?|englisch`],
  ['ACT/ACT', `${ACTUAL}${ACTUAL}(?:isda)?|taggenau`],
]);

const AMORTIZING = 'amorti[sz](?:ing|ed|ation)|amort';
const INTEREST_ONLY = '(?:io|interestonly|intonly)';

export const readRepayment = vocabulary<Repayment>([
  [
    'annuity',
    `annuity|(?:full|fully|self)?(?:${AMORTIZING})|(?:level|equal|fixed|constant)(?:pay|payments?|install?ments?)|level|pi|pandi|` +
      'principal(?:and)?interest|capital(?:and)?interest|repayment|mortgage(?:style)?|install?ment|french|emi|blended|' +
      'annuitae?t(?:en)?(?:darlehen|tilgung)?|annuitae?tisch|(?:annuite|echeance|mensualite)s?(?:constantes?)?|amortissable',
  ],
  [
    'linear',
    'linear|straightline|(?:equal|level|constant|fixed)principal(?:payments?)?|principalplusinterest|' +
      'raten(?:tilgung|darlehen)|(?:tilgungs|abzahlungs)darlehen|lineaire|(?:amortissement|capital)constant',
  ],
  [
    'bullet',
    `bullet(?:repayment)?|(?:full|fullterm)${INTEREST_ONLY}(?:balloon|bullet)?|${INTEREST_ONLY}(?:balloon|bullet)|atmaturity|non(?:${AMORTIZING})|singlepay(?:ment)?|` +
      'endfae?llig(?:esdarlehen)?|(?:fae?lligkeits|fest)darlehen|infine',
  ],
  ['interestOnly', INTEREST_ONLY],
  ['balloon', `(?:${AMORTIZING})?(?:with)?balloon|partial(?:ly)?(?:${AMORTIZING})`],
  ['partlyInterestOnly', `partial${INTEREST_ONLY}|${INTEREST_ONLY}(?:then)?(?:${AMORTIZING}|pi)(?:balloon)?`],
]);

export function meansInterestOnly(text: string): boolean {
  const repayment = readRepayment(text);
  return repayment === 'bullet' || repayment === 'interestOnly';
}

export const readBehaviour = vocabulary([
  ['optimal', 'optimal'],
  ['threshold', 'threshold'],
  ['professional', 'professional'],
  ['alert', 'alert'],
  ['typical', 'typical'],
  ['slow', 'slow(?:toact)?'],
]);

export const readTurnoverPays = vocabulary([
  ['any', 'any|whatevertheclauseasks'],
  ['percentages', 'percentages?(?:only)?'],
  ['nothing', 'nothing|none|waived'],
]);

export const readInstalmentRule = vocabulary([
  ['periodic', 'periodic'],
  ['level', 'level'],
]);

export function readCompounding(text: string): 'periodic' | 'semiannual' | undefined {
  const frequency = readFrequency(text.replace(/,? not in advance$/i, ''));
  if (frequency === 'semiannual' || /^canad/i.test(text)) return 'semiannual';
  return frequency === 'monthly' || /^(?:periodic|simple|none|no|n)$/i.test(text) ? 'periodic' : undefined;
}

const readOtherResets = vocabulary([
  [0, 'no?|none|never|fix.*|f|(?:at)?maturity|keine?|aucune?'],
  // A rate that moves between payments is taken as set for each period.
  [
    1,
    'd|daily|w|weekly|overnight|immediate(?:ly)?|continuous(?:ly)?|floating|anytime|(?:as|when|with)(?:index|prime|rate).*|tae?glich',
  ],
]);

/** The months between resets that a word stands for; 0 if the rate never resets. */
export function readResetWords(text: string): number | undefined {
  const frequency = readFrequency(text);
  return frequency === undefined ? readOtherResets(text) : PERIOD_MONTHS[frequency];
}

export const readRateType = vocabulary([
  ['fixed', 'f|fx|fxd|fix|fixed(?:rate)?|frm|fest(?:zins|satz)?|festverzinslich|(?:taux)?fixe'],
  [
    'floating',
    'v|a|var|adj|flt|(?:taux)?(?:arm|float|floater|floating|variable|variabel|adjustable|revisable)(?:rate)?',
  ],
]);

/** The SEC's form ABS-EE has this header for mortgages too, with other codes. */
export const CAR_PAYMENT_TYPE = 'vehicle payment type code';

/** The numbered codes of that form, under the words of its own headers. */
const CODES: readonly (readonly [Role, header: string, readonly string[]])[] = [
  ['rateType', 'original interest rate type code', ['fixed', 'adjustable', 'step', 'other']],
  ['dayCount', 'interest accrual method code', ['30/360', 'ACT/365F', 'ACT/360', 'ACT/ACT']],
  ['frequency', 'payment frequency code', ['monthly', 'quarterly', 'semiannual', 'annual']],
  // Each code is a reason why the loan has left the pool.
  ['repaidOn', 'zero balance code', Array<string>(99).fill('yes')],
  ['frequency', CAR_PAYMENT_TYPE, ['bi-weekly', 'monthly', 'quarterly', 'balloon']],
  [
    'amortization',
    'payment type code',
    ['annuity', 'balloon', 'bullet', 'partial IO', 'partial IO', 'principal only', 'annuity'],
  ],
];

/** The words behind the codes 1, 2, 3…, if a column with these header words holds such codes. */
export function codesOf(role: Role, headerWords: string): readonly string[] | undefined {
  return CODES.find(([some, header]) => some === role && header === headerWords)?.[2];
}

export function readIrbFormula(text: string): IrbFormula | undefined {
  const words = plainText(text).replace(' ', '-');
  return IRB_FORMULAS.find((formula) => formula === words);
}
