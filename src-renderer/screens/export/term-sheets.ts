import type { Copy } from '../../../src-main/reports/documents/term-sheet/input.ts';
import { format } from '../../lib/format.ts';
import type { MenuItem } from '../../ui/types.ts';

export function copyItems(save: (copy: Copy) => unknown): MenuItem[] {
  return [
    { label: 'Lender’s copy', description: 'The terms, and a page of pricing', onselect: () => save('lender') },
    {
      label: 'Borrower’s copy',
      description: 'Without rating, margin, value or return',
      onselect: () => save('borrower'),
    },
  ];
}

export function expiryItem(expires: string | undefined, onselect: () => unknown): MenuItem {
  return {
    label: 'Change the expiry…',
    description: `The offer holds until ${format.date(expires)}`,
    divided: true,
    onselect,
  };
}
