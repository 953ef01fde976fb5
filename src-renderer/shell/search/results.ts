import BookOpen from '@lucide/svelte/icons/book-open';
import Briefcase from '@lucide/svelte/icons/briefcase';
import Calculator from '@lucide/svelte/icons/calculator';
import ChartLine from '@lucide/svelte/icons/chart-line';
import ChevronRight from '@lucide/svelte/icons/chevron-right';
import FileText from '@lucide/svelte/icons/file-text';
import type { FoundLoans } from '../../../src-main/services/find-loans.ts';
import { COMMAND_NAMES, COMMANDS } from '../../../src-main/shared/commands.ts';
import { distanceFrom, matcher } from '../../../src-main/shared/search.ts';
import { format } from '../../lib/format.ts';
import { navigate } from '../../lib/router.svelte.ts';
import type { Section } from '../../screens/manual/render.ts';
import { searchManual } from '../../screens/manual/search.ts';
import { searchQuotes } from '../../screens/saved-quotes/search.ts';
import { currentPortfolio } from '../../state/current-portfolio.svelte.ts';
import { markets, portfolios, savedQuotes } from '../../state/lists.svelte.ts';
import type { Icon } from '../../ui/types.ts';
import { actsOnPortfolio, runCommand } from '../commands.svelte.ts';

export interface Result {
  readonly label: string;
  readonly detail?: string | undefined;
  readonly keys?: string | undefined;
  readonly open: () => void;
}

export interface ResultGroup {
  readonly title: string;
  readonly icon: Icon;
  readonly results: readonly Result[];
  /** How many there are, listed or not. */
  readonly count: number;
  /** That of its closest result. */
  readonly distance: number;
}

const MOST_LISTED = 6;

function group(title: string, icon: Icon, search: string, all: readonly Result[], most = MOST_LISTED): ResultGroup {
  const distance = distanceFrom(search);
  const closest = all.toSorted((one, other) => distance(one.label) - distance(other.label));
  return {
    title,
    icon,
    results: closest.slice(0, most),
    count: all.length,
    distance: distance(closest[0]?.label ?? ''),
  };
}

function commands(search: string): Result[] {
  const matches = matcher(search);
  return COMMAND_NAMES.filter((name) => name !== 'search').flatMap((name) => {
    const { label, keys, also = '' } = COMMANDS[name];
    const detail = actsOnPortfolio(name) ? currentPortfolio()?.name : undefined;
    return matches(`${label} ${also}`) ? { label, keys, detail, open: () => runCommand(name) } : [];
  });
}

function loans(search: string, { loans: listed, count }: FoundLoans): ResultGroup {
  const results = listed.map(({ portfolioId, id, borrower }) => ({
    label: borrower === '' ? id : `${id} · ${borrower}`,
    detail: portfolios.value?.find((portfolio) => portfolio.id === portfolioId)?.name,
    open: () => navigate('portfolios', portfolioId, 'loans', id),
  }));
  const { id = '', borrower = '' } = listed[0] ?? {};
  return {
    title: 'Loans',
    icon: FileText,
    results,
    count,
    distance: distanceFrom(search)(id, borrower),
  };
}

function sections(search: string, manual: readonly Section[]): Result[] {
  return searchManual(manual, search).map(({ heading, pageTitle, topic }) => ({
    label: heading,
    detail: heading === pageTitle ? undefined : pageTitle,
    open: () => navigate('manual', ...topic),
  }));
}

/** What the user's words find, by kind, the closest first and the manual last. With no words, every command. */
export function resultsFor(search: string, found: FoundLoans | undefined, manual: readonly Section[]): ResultGroup[] {
  if (search === '') return [group('Commands', ChevronRight, search, commands(search), Infinity)];
  const matches = matcher(search);
  const inPortfolios = (portfolios.value ?? [])
    .filter(({ name }) => matches(name))
    .map(({ id, name, loanCount }) => ({
      label: name,
      detail: format.count(loanCount, 'loan'),
      open: () => navigate('portfolios', id),
    }));
  const inQuotes = searchQuotes(savedQuotes.value ?? [], search)
    .toReversed()
    .map(({ id, borrower, name }) => ({ label: borrower, detail: name, open: () => navigate('quote', 'saved', id) }));
  const inMarkets = (markets.value ?? [])
    .filter(({ name, market }) => matches(`${name} ${market.currency} ${market.valuationDate}`))
    .map(({ id, name, market }) => ({
      label: name,
      detail: format.date(market.valuationDate),
      open: () => navigate('markets', id),
    }));
  const kinds = [
    group('Portfolios', Briefcase, search, inPortfolios),
    group('Commands', ChevronRight, search, commands(search)),
    group('Saved quotes', Calculator, search, inQuotes),
    group('Markets', ChartLine, search, inMarkets),
    ...(found ? [loans(search, found)] : []),
  ].toSorted((one, other) => one.distance - other.distance);
  return [...kinds, group('Manual', BookOpen, search, sections(search, manual), 4)].filter(({ count }) => count > 0);
}
