import { fittedFirmBond } from '../../src-engine/calibration/firm-fit.ts';
import type { Instrument } from '../../src-engine/pricing/instruments/instrument.ts';
import { couponBond, zeroBond } from '../../src-engine/pricing/instruments/types/bond.ts';
import { cds } from '../../src-engine/pricing/instruments/types/cds.ts';
import { fairCoupons } from '../../src-engine/pricing/instruments/types/fair-coupons.ts';
import {
  firmBond,
  firmBondPut,
  firmSpreadCaplet,
  mertonFirm,
} from '../../src-engine/pricing/instruments/types/firm.ts';
import { loanForward, loanOption } from '../../src-engine/pricing/instruments/types/loan-forward.ts';
import {
  cap,
  caplet,
  floor,
  floorlet,
  fourierCaplet,
  ratedCap,
  ratedFloor,
  swap,
} from '../../src-engine/pricing/instruments/types/rate-options.ts';
import { swaption } from '../../src-engine/pricing/instruments/types/swaption.ts';
import { cancellableLoan } from '../../src-engine/validation/loan-instrument.ts';
import { figure, FIGURES } from '../shared/labels/figures.ts';
import { FIRM_FIGURES } from '../shared/labels/firm.ts';
import { EXAMPLE_LOAN, ON_TENOR } from './controls.ts';
import type { Form } from './forms.ts';

export type InstrumentType = Form & Instrument;

const { valueWithoutOption, optionValue, price, borrowerOptionValue, balance, undrawn, accruedInterest } = FIGURES;
const { riskFreeValue, ...mertonFigures } = FIRM_FIGURES;
const { spread, defaultProbability } = FIRM_FIGURES;

const FORWARD_LOAN = { ...EXAMPLE_LOAN, start: '2Y', maturity: '7Y', prepayment: 'none' };
const BOND = { rating: { help: 'The issuer’s. Without it the bond is free of default.' } };
const CAPLET = { rating: { help: 'With it, the option is on that borrower’s rate and is paid only on survival.' } };
const CAP = { ...CAPLET, maturity: { help: ON_TENOR } };
const RATED = { strike: { example: 0.05 }, maturity: { help: ON_TENOR } };

/** Every type that `price` knows, in the order of the Analysis screen's list. */
export const INSTRUMENT_TYPES: readonly InstrumentType[] = Object.entries<Omit<InstrumentType, 'type'>>({
  loan: {
    ...cancellableLoan,
    label: 'Prepayable loan',
    help: 'A loan as a portfolio values it, with its own list of payments if it has one, and the upper bound by duality.',
    loan: {
      ...EXAMPLE_LOAN,
      start: '0D',
      maturity: '10Y',
      prepayment: 'open',
      behaviour: 'optimal',
      barrier: undefined,
      cpr: undefined,
      anyDay: undefined,
      payments: undefined,
    },
    figures: {
      valueWithoutOption,
      optionValue,
      price,
      borrowerOptionValue,
      lowerBound: figure('Lower bound', 'money', 'The worth to the borrower under the bound’s own exercise rule.'),
      upperBound: figure('Upper bound', 'money', 'The most that any rule can make it worth to the borrower.'),
      upperBoundError: figure('Error of the bound', 'money', 'The standard error of the upper bound.'),
      dualityGapBp: figure('Duality gap, bp', 'number', 'The upper bound less the borrower’s worth, of the balance.'),
      balance,
      undrawn,
      accruedInterest,
    },
  },
  loanForward: {
    ...loanForward,
    label: 'Loan forward',
    help: 'A loan that is agreed today and starts later, as the borrower values it: the principal less the payments.',
    loan: FORWARD_LOAN,
  },
  loanOption: {
    ...loanOption,
    label: 'Loan option',
    help: 'A rate lock: the borrower’s right, but not the duty, to take the loan on its start date.',
    loan: FORWARD_LOAN,
    figures: { forwardValue: figure('As a forward', 'money', 'The value if the borrower had to take the loan.') },
  },
  fairCoupons: {
    ...fairCoupons,
    label: 'Fair coupons',
    help: 'The coupons that pay for a loan from today and for the option to prepay it on one date. The value is the prepayment option cost.',
    figures: { redemption: figure('Customary redemption', 'money', 'What the borrower pays to prepay.') },
  },
  zeroBond: {
    ...zeroBond,
    label: 'Zero bond',
    help: 'Pays the notional at maturity, or its recovery share then if the issuer has defaulted.',
    controls: BOND,
  },
  couponBond: {
    ...couponBond,
    label: 'Coupon bond',
    help: 'A zero bond for each coupon and for the notional. Its value includes accrued interest.',
    controls: { ...BOND, start: { example: '0D', help: 'The date from which the coupon dates roll.' } },
  },
  caplet: { ...caplet, label: 'Caplet', help: 'Pays what one period’s rate exceeds the strike by.', controls: CAPLET },
  floorlet: {
    ...floorlet,
    label: 'Floorlet',
    help: 'Pays what one period’s rate falls short of the strike by.',
    controls: CAPLET,
  },
  cap: { ...cap, label: 'Cap', help: 'A caplet on each tenor period from the start to maturity.', controls: CAP },
  floor: {
    ...floor,
    label: 'Floor',
    help: 'A floorlet on each tenor period from the start to maturity.',
    controls: CAP,
  },
  swaption: {
    ...swaption,
    label: 'Swaption',
    help: 'The right to enter a swap at its start or, if Bermudan, the rest of it at the start of any of its periods.',
    controls: { start: { example: '2Y', help: undefined }, maturity: { example: '7Y' } },
    figures: {
      forwardRate: figure('Forward swap rate', 'percent', 'The strike at which the swap is worth 0.'),
      annuity: figure('Annuity', 'number', 'Today’s value of 1 a year on the fixed leg.'),
    },
  },
  cds: {
    ...cds,
    label: 'Credit default swap',
    help: 'For the buyer of protection: the loss at the end of the tenor period of default, against a spread for each period survived.',
    figures: {
      fairSpread: figure('Fair spread', 'percent', 'The spread at which the swap is worth nothing.'),
      protection: figure('Protection', 'money', 'What the payment on default is worth today.'),
      premiums: figure('Premiums', 'money', 'What the spread payments are worth today.'),
    },
  },
  swap: {
    ...swap,
    label: 'Swap',
    help: 'Receives each tenor period’s rate and pays the strike.',
    controls: { ...RATED, rating: { help: 'With it, the swap is on that rating’s rate and ends on default.' } },
    figures: { fairRate: figure('Fair rate', 'percent', 'The strike at which the swap is worth nothing.') },
  },
  ratedCap: {
    ...ratedCap,
    label: 'Cap on a rated rate',
    help: 'Pays what a rating’s rate exceeds the strike by, for each period survived.',
    controls: RATED,
  },
  ratedFloor: {
    ...ratedFloor,
    label: 'Floor on a rated rate',
    help: 'Pays what a rating’s rate falls short of the strike by, for each period survived.',
    controls: RATED,
  },
  fourierCaplet: {
    ...fourierCaplet,
    label: 'Caplet by Fourier inversion',
    help: 'A caplet without simulation, with the weights in the drifts frozen at today’s.',
    controls: { rating: { help: 'With it, the caplet is on that rating’s rate, without migration.' } },
    figures: {
      floorlet: figure('Floorlet', 'money', 'The floorlet with the same strike.'),
      forward: figure('Forward rate', 'percent', 'Today’s rate for the period.'),
    },
  },
  mertonFirm: {
    ...mertonFirm,
    label: 'Merton firm',
    help: 'The debt of a firm whose equity is a call on its assets. Give the equity figures or the asset figures.',
    controls: {
      assets: { example: undefined },
      assetVolatility: { kind: 'percent', example: undefined, help: undefined },
    },
    figures: mertonFigures,
  },
  firmBond: {
    ...firmBond,
    label: 'Firm’s bond',
    help: 'A firm’s debt with a moving short rate and early default at a boundary.',
    figures: { riskFreeValue, spread, defaultProbability },
  },
  fittedFirmBond: {
    ...fittedFirmBond,
    label: 'Firm’s bond, fitted',
    help: 'The same, with the short rate fitted to the market’s curve and the correlation to a rating’s zero bonds.',
    controls: { assets: { example: 120 } },
    figures: {
      spread,
      initial: figure('Short rate today', 'percent', 'The curve’s one-month rate.'),
      a: figure('Drift a', 'percent', 'The rate tends to a ÷ b.'),
      b: figure('Reversion b', 'number', 'How fast it does so, a year.'),
      volatility: figure('Rate volatility', 'percent', 'Times the root of the rate.'),
      correlation: figure('Correlation', 'number', 'Between the assets and the short rate.'),
      curveError: figure('Error on the curve', 'percent', 'Of bond prices, root mean square.'),
      ratingError: figure('Error on the rating', 'percent', 'Of its bond prices, root mean square.'),
    },
  },
  firmBondPut: {
    ...firmBondPut,
    label: 'Put on a firm’s bond',
    help: 'At expiry, pays what the bond is worth less than the strike, discounted from the debt’s maturity.',
    controls: { strike: { kind: 'money', example: 65 } },
  },
  firmSpreadCaplet: {
    ...firmSpreadCaplet,
    label: 'Caplet on a firm’s spread',
    help: 'At the debt’s maturity, pays what the bond’s spread at expiry exceeded the strike by, over the years between.',
    controls: { strike: { example: 0.01 } },
  },
}).map(([type, entry]) => ({ type, ...entry }));
