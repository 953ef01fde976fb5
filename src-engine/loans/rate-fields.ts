// The entries of the fields that set a loan's rate. `fields.ts` has the others.
import { date, datedList, type FieldEntry, months, percent, text } from './field-types.ts';

export const [LOWEST_RATE, HIGHEST_RATE] = [-0.2, 1];

const rate = percent(LOWEST_RATE, HIGHEST_RATE);

export const RATE_ENTRIES = {
  rate: {
    ...rate,
    label: 'Rate',
    help: 'The annual interest rate. With an index it is the rate in force today, and with steps the first.',
    headers: `current interest/note rate, note/interest rate, note interest rate, current rate/coupon, fixed rate,
      fixed interest rate, zinssatz, sollzins, sollzinssatz, nominalzins, nominalzinssatz, festzins, zins, rate,
      coupon, coupon rate, annual/nominal/gross/contractual/customer/stated rate,
      annual/nominal/gross/contractual interest rate, all in rate, gross coupon, original interest/note rate,
      original rate/coupon, initial interest rate, taux interet/nominal/fixe/annuel/debiteur,
      taux interet annuel/nominal, taux, ?interest, ?zinsen, ?apr`,
  },
  rateSteps: {
    ...datedList('datedRates', rate.schema.unwrap()),
    label: 'Rate steps',
    help: 'Later fixed rates, each for the periods that start on or after its date.',
    headers: '?rate/coupon steps, ?step rates, ?step up/rate schedule, ?rate/coupon schedule, ?steps, ?zinsstaffel',
  },
  index: {
    ...text(1, 200),
    label: 'Index',
    help: 'The market rate to which the loan resets, such as SOFR1M, PRIME or CMT5Y.',
    headers: `rate/arm/floating/variable/pricing index, interest rate index, floating/variable rate index,
      index name/type/description, rate/arm index name/type/code/description, reference/base/index rate, benchmark,
      benchmark index/rate, reference index, referenzzins, referenzzinssatz, indice, indice reference, ?index, ?index code`,
  },
  spread: {
    ...rate,
    label: 'Spread',
    help: 'What the loan pays above its index.',
    headers: `margin, spread, arm/gross/rate/interest/index margin, arm gross margin, interest rate margin/spread,
      rate/index/interest spread, spread/margin over index, current margin/spread, rate/index variance, marge, aufschlag`,
  },
  firstReset: {
    ...date,
    label: 'First reset',
    help: 'The first date on which the rate follows the index. Until then it is fixed.',
    whenEmpty: 'The start',
    headers: `first/initial reset, first/initial reset/repricing/adjustment/change date,
      first/initial rate reset/change/adjustment, first/initial rate reset/change/adjustment date,
      first/initial interest rate reset/change/adjustment date, erste zinsanpassung`,
  },
  resetMonths: {
    ...months(1),
    label: 'Resets every',
    help: 'The months from one reset to the next.',
    whenEmpty: 'Each payment',
    headers: `resets every, reset/repricing/reprice/adjustment frequency/period/interval, rate reset/change/adjustment frequency,
      rate reset/change/adjustment period/interval, interest rate reset/change/adjustment frequency, rate reset frequency code,
      subsequent reset/adjustment period/frequency, ?reset, ?resets, zinsanpassungsintervall, periodicite revision`,
  },
  floor: {
    ...rate,
    label: 'Floor',
    help: 'The lowest that the whole rate can be. For a floor of zero on the index, give the spread.',
    whenEmpty: 'None',
    headers: `?floor, rate/life/lifetime floor, interest/life/lifetime rate floor, minimum rate,
      minimum interest/note rate, life/lifetime minimum rate, zinsuntergrenze, mindestzins, taux plancher`,
  },
  cap: {
    ...rate,
    label: 'Cap',
    help: 'The highest that the whole rate can be.',
    whenEmpty: 'None',
    headers: `?ceiling, rate/life/lifetime ceiling, interest/life/lifetime rate ceiling, maximum rate,
      maximum interest/note rate, life/lifetime maximum rate, life/lifetime cap, interest/life/lifetime rate cap,
      ?rate cap, ?cap, zinsobergrenze, hochstzins, taux plafond`,
  },
  periodicCap: {
    ...percent(0, 1),
    label: 'Periodic cap',
    help: 'The most that the rate can move, up or down, at one reset.',
    whenEmpty: 'None',
    headers: `periodic/period/subsequent/adjustment/reset/interim cap, periodic/subsequent rate/adjustment cap,
      periodic interest rate cap, periodic interest rate cap up, periodic rate increase limit, maximum rate change,
      rate change cap/limit, per adjustment cap`,
  },
  firstCap: {
    ...percent(0, 1),
    label: 'First cap',
    help: 'The most that the rate can move at the first reset.',
    whenEmpty: 'The periodic cap',
    headers: `first/initial cap, first/initial rate/adjustment/reset/periodic/change cap, initial interest rate cap,
      initial interest rate cap up, first/initial rate adjustment/change cap`,
  },
} satisfies Record<string, FieldEntry>;

/** Only a loan with an index has a use for these. */
export const INDEX_FIELDS = [
  'index',
  'spread',
  'firstReset',
  'resetMonths',
  'floor',
  'cap',
  'periodicCap',
  'firstCap',
] as const;
