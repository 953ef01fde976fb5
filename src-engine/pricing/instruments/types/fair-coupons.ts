import { z } from 'zod';
import { formatDate, isoDateSchema } from '../../../dates/calendar.ts';
import { InputError } from '../../../errors.ts';
import { LARGEST_AMOUNT } from '../../../loans/field-types.ts';
import { creditOf } from '../../../market/resolve.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { onSurvival, valueToday } from '../../../monte-carlo/payoffs/claim.ts';
import { priceEuropeans } from '../../../monte-carlo/payoffs/european.ts';
import { instrument } from '../instrument.ts';
import { migrationNotice, ratingSchema, tenorNode } from '../terms.ts';

const money = z.number().min(0).max(LARGEST_AMOUNT);
const shape = {
  principal: money.positive(),
  cancellation: isoDateSchema,
  maturity: isoDateSchema,
  rating: ratingSchema,
  penalty: money.default(0),
};

export const fairCoupons = instrument(shape, ({ principal, cancellation, maturity, rating, penalty }, run) => {
  const { market } = run;
  const credit = creditOf(market, rating);
  const { dates } = modelOf(market).tenor;
  const k = tenorNode(market, cancellation, 'cancellation');
  const last = tenorNode(market, maturity, 'maturity');
  if (k === 0 || k >= last) {
    throw new InputError('cancellation must lie after the valuation date and before maturity.', 'cancellation');
  }
  const bond = (node: number): number => valueToday(market, [onSurvival(1, dates[node]!)], credit);
  // Coupon i is principal·δ·Lᵈ(0) of the period that node i ends.
  const plain = (node: number): number => principal * (bond(node - 1) / bond(node) - 1);
  const nodes = Array.from({ length: last }, (_, index) => index + 1);
  const remaining = nodes
    .slice(k)
    .map((node) => onSurvival(plain(node) + (node === last ? principal : 0), dates[node]!));
  const redemption = valueToday(market, remaining, credit) / bond(k) + penalty;
  const flows = [...remaining, onSurvival(-redemption, dates[k]!)];
  const { total: option } = priceEuropeans(run, [{ expiry: dates[k]!, flows }], { borrower: credit });
  const coupons = nodes.map((node) => ({
    date: formatDate(dates[node]!),
    coupon: plain(node) + (node <= k ? option.value / (k * bond(node)) : 0),
    withoutOption: plain(node),
  }));
  const leftOut = credit.recovery !== 0 || credit.margin !== 0 || credit.marginByTerm !== undefined;
  const notices = leftOut ? ['These coupons assume no recovery and no margin, whatever the rating has.'] : [];
  return { ...option, redemption, coupons, notices: [...notices, ...migrationNotice(market, credit)] };
});
