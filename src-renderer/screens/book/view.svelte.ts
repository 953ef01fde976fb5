import type { DimensionName } from '../../../src-main/shared/book/groups.ts';
import { lastingByKey } from '../../lib/lasting.svelte.ts';
import type { GridPlace, Sort } from '../../ui/types.ts';
import type { Filter } from './query.ts';

export type BookTab = 'overview' | 'risk' | 'speed' | 'cashFlows' | 'refinance' | 'attention' | 'ended' | 'assumptions';

/** How the user has arranged one portfolio or run. It is as they left it when they come back from a loan. */
export class BookView {
  tab = $state<BookTab>('overview');
  chartsShown = $state(true);
  breakdown = $state<DimensionName>('rating');
  search = $state('');
  filters = $state.raw<readonly Filter[]>([]);
  sort = $state.raw<Sort>();
  grouping = $state<DimensionName>();
  collapsed = $state.raw<readonly string[]>([]);
  place = $state<GridPlace>({ scrollTop: 0, active: 0 });

  /** Goes to the table, with just this filter. */
  showOnly(filter: Filter): void {
    this.tab = 'overview';
    this.search = '';
    this.filters = [filter];
  }
}

export const viewOf = lastingByKey<string, BookView>(() => new BookView());
