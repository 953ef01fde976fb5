import type { InstrumentType } from '../../src-engine/pricing/instruments/instrument.ts';
import { couponBond, zeroBond } from '../../src-engine/pricing/instruments/types/bond.ts';
import { cap, caplet, floor, floorlet } from '../../src-engine/pricing/instruments/types/caplet.ts';
import { cds } from '../../src-engine/pricing/instruments/types/cds.ts';
import { fairCoupons } from '../../src-engine/pricing/instruments/types/fair-coupons.ts';
import {
  firmBond,
  firmBondPut,
  firmSpreadCaplet,
  fittedFirmBond,
  mertonFirm,
} from '../../src-engine/pricing/instruments/types/firm.ts';
import { fourierCaplet } from '../../src-engine/pricing/instruments/types/fourier-caplet.ts';
import { loanForward, loanOption } from '../../src-engine/pricing/instruments/types/loan-forward.ts';
import { ratedCap, ratedFloor, swap } from '../../src-engine/pricing/instruments/types/rated-rates.ts';
import { swaption } from '../../src-engine/pricing/instruments/types/swaption.ts';
import { loan } from '../../src-engine/validation/loan-instrument.ts';

/** Every type that `price` knows, in the order of the Analysis screen's list. */
export const INSTRUMENT_TYPES: readonly InstrumentType[] = [
  loan,
  loanForward,
  loanOption,
  fairCoupons,
  zeroBond,
  couponBond,
  caplet,
  floorlet,
  cap,
  floor,
  swaption,
  cds,
  swap,
  ratedCap,
  ratedFloor,
  fourierCaplet,
  mertonFirm,
  firmBond,
  fittedFirmBond,
  firmBondPut,
  firmSpreadCaplet,
];
