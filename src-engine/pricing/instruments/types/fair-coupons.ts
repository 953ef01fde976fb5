import { z } from 'zod';
import { formatDate } from '../../../dates/calendar.ts';
import { InputError } from '../../../errors.ts';
import { creditOf } from '../../../market/resolve.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { onSurvival, valueToday } from '../../../monte-carlo/payoffs/claim.ts';
import { priceEuropeans } from '../../../monte-carlo/payoffs/european.ts';
import { dateField, field, ratingField, tenorNode } from '../fields.ts';
import { defineInstrument, runOf } from '../instrument.ts';
import { migrationNotice } from '../notices.ts';

const money = z.number().min(0).max(1e13);

export const fairCoupons = defineInstrument(
  {
    type: 'fairCoupons',
    label: 'Fair coupons',
    help: 'The coupons that pay for a loan from today and for the right to cancel it on one date. The value is that right’s.',
    schema: z.strictObject({
      principal: field(money.positive(), { label: 'Amount lent', kind: 'money', example: 1_000_000 }),
      cancellation: dateField('Cancellation date', '2Y', 'One of the model’s tenor dates, as are the coupon dates.'),
      maturity: dateField('Maturity', '5Y'),
      rating: ratingField,
      penalty: field(money.default(0), {
        label: 'Penalty',
        kind: 'money',
        help: 'Added to today’s forward value of the remaining payments to give the customary redemption.',
      }),
    }),
    figures: {
      redemption: { label: 'Customary redemption', unit: 'money', help: 'What the borrower pays to cancel.' },
    },
  },
  ({ principal, cancellation, maturity, rating, penalty }, pricing) => {
    const run = runOf(pricing);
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
    const leftOut = credit.recovery !== 0 || credit.margin !== 0;
    const notices = leftOut ? ['These coupons assume no recovery and no margin, whatever the rating has.'] : [];
    return { ...option, redemption, coupons, notices: [...notices, ...migrationNotice(market, credit)] };
  },
);
