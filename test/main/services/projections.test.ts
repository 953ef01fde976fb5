import { expect, test } from 'vitest';
import { jobEvents } from '../../support/application.ts';
import { TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { openWorkbook, pdfPages, recordsOf, rowOf } from '../../support/read-exports.ts';

const BULLET = {
  id: 'A',
  principal: 1e6,
  rate: 0.06,
  start: TODAY,
  termMonths: 24,
  amortization: 'bullet',
  dayCount: '30/360',
  prepayment: 'none',
  rating: 'RISKFREE',
};

test('a run’s cash flows are those of its own loans, less the rejected, and are worked out once', async () => {
  const { value, call, path, send } = await withPortfolio([BULLET, { ...BULLET, id: 'B', rating: 'Unknown' }]);
  const run = await value();
  await call('POST', `${path}/loans`, { put: [{ ...BULLET, rate: 0.09 }] });
  const first = await jobEvents(send('POST', `/runs/${run.id}/cash-flows`));
  const { cashFlows, interestIncome } = first.at(-1).result;
  expect(cashFlows.map(({ interest }) => interest)).toEqual(new Array(24).fill(5000));
  expect(interestIncome.income).toBe(60_000);
  const again = await jobEvents(send('POST', `/runs/${run.id}/cash-flows`));
  expect(first.map(({ type }) => type)).toContain('progress');
  expect(again.map(({ type }) => type)).not.toContain('progress');
  expect(again.at(-1).result).toEqual(first.at(-1).result);
});

test('the workbook and the PDF have them, even if nobody has looked at them', async () => {
  const { value, file } = await withPortfolio([BULLET]);
  const run = await value();
  const workbook = await openWorkbook(await file(`/runs/${run.id}`, { format: 'xlsx', locale: 'en-US' }));
  const months = recordsOf(workbook.getWorksheet('Cash flows by month'));
  expect(months[0]).toMatchObject({ 'Month ending': new Date('2027-01-21'), Interest: 5000, Balance: 1e6 });
  expect(months.at(-1)).toMatchObject({ 'Month ending': 'Total', Interest: 120_000, 'Scheduled principal': 1e6 });
  expect(rowOf(workbook.getWorksheet('Interest income'), 'Parallel up').slice(0, 2)).toEqual([60_000, 0]);
  const pages = await pdfPages(await file(`/runs/${(await value()).id}`, { format: 'pdf', locale: 'en-US' }));
  expect(pages.join(' ')).toContain('Today’s curve 60,000');
});
