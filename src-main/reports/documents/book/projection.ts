// Cash flows by month and interest income in each format. A book that was not projected has none of these parts.
import type { Projection } from '../../../../src-engine/pricing/projection/totals.ts';
import { cashFlowsTable, incomeTable } from '../../../shared/book/cash-flows.ts';
import { INCOME_BASIS, INCOME_TITLE } from '../../../shared/labels/cash-flows.ts';
import type { Table } from '../../../shared/table.ts';
import type { Block, Sheet } from '../../report.ts';

const MONTH_ENDING = 'Month ending';

export function projectionParts({ cashFlows, interestIncome }: Partial<Projection>): (Table | string)[] {
  if (!cashFlows || !interestIncome) return [];
  const months = cashFlowsTable('Expected cash flows by month', MONTH_ENDING, cashFlows);
  return [months, incomeTable(interestIncome), INCOME_BASIS];
}

export function projectionSheets({ cashFlows, interestIncome }: Partial<Projection>): Sheet[] {
  if (!cashFlows || !interestIncome) return [];
  const intro = [INCOME_TITLE, INCOME_BASIS, `Shock sizes: ${interestIncome.shockSet}.`];
  return [
    { name: 'Cash flows by month', tables: [cashFlowsTable('Cash flows by month', MONTH_ENDING, cashFlows)] },
    { name: 'Interest income', intro, tables: [{ ...incomeTable(interestIncome), title: '' }] },
  ];
}

export function projectionBlocks({ cashFlows, interestIncome }: Partial<Projection>): Block[] {
  if (!cashFlows || !interestIncome) return [];
  const firstYear = cashFlowsTable(
    'Expected cash flows of the next twelve months',
    MONTH_ENDING,
    cashFlows.slice(0, 12),
  );
  return [
    { type: 'table', table: incomeTable(interestIncome) },
    { type: 'text', size: 'small', text: INCOME_BASIS },
    { type: 'table', table: firstYear },
  ];
}
