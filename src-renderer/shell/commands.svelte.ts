import type { CommandName } from '../../src-main/shared/commands.ts';
import type { Portfolio } from '../../src-main/store/portfolios.ts';
import { api, json } from '../lib/api.ts';
import { topicAt } from '../lib/help.ts';
import { navigate, route } from '../lib/router.svelte.ts';
import { exportRun } from '../screens/export/export-run.ts';
import { Exporter } from '../screens/export/exporter.svelte.ts';
import { quoting } from '../screens/quote/quoting.svelte.ts';
import { currentPortfolio } from '../state/current-portfolio.svelte.ts';
import { chooseTheme } from '../state/preferences.ts';
import { attempt } from '../ui/toasts.svelte.ts';

/** What commands open over whichever screen is shown. */
export const overlay = $state<{ shown?: 'search' | 'shortcuts' }>({});

export const exporter = new Exporter();

async function exportLatest({ id, name }: Portfolio, format: Parameters<typeof exportRun>[2]): Promise<void> {
  // There the user sees whether the figures are out of date.
  navigate('portfolios', id);
  const { run } = await json(api.portfolios[':id'].$get({ param: { id: String(id) } }));
  if (!run) throw new Error(`“${name}” has not been valued yet. Press Value, and then export it.`);
  await exportRun(exporter, run, format);
}

const ON_PORTFOLIO = {
  importLoans: () => navigate('portfolios', 'import'),
  addLoan: ({ id }) => navigate('portfolios', id, 'add'),
  monthEnd: ({ id }) => navigate('portfolios', id, 'month-end'),
  value: () => navigate('portfolios', 'value'),
  exportPdf: (portfolio) => exportLatest(portfolio, 'pdf'),
  exportWorkbook: (portfolio) => exportLatest(portfolio, 'xlsx'),
  exportCsv: (portfolio) => exportLatest(portfolio, 'csv'),
} satisfies Partial<Record<CommandName, (portfolio: Portfolio) => unknown>>;

const ANYWHERE: Readonly<Record<Exclude<CommandName, keyof typeof ON_PORTFOLIO>, () => unknown>> = {
  search: () => (overlay.shown = 'search'),
  shortcuts: () => (overlay.shown = 'shortcuts'),
  newQuote: () => {
    if (quoting.market) quoting.startAfresh(quoting.market);
    navigate('quote');
  },
  newPortfolio: () => navigate('portfolios', 'new'),
  newMarket: () => navigate('markets', 'new'),
  savedQuotes: () => navigate('quote', 'saved'),
  firstSteps: () => navigate('first-steps'),
  portfolios: () => navigate('portfolios'),
  quote: () => navigate('quote'),
  markets: () => navigate('markets'),
  history: () => navigate('history'),
  analysis: () => navigate('analysis'),
  data: () => navigate('data'),
  settings: () => navigate('settings'),
  lightTheme: () => chooseTheme('light'),
  darkTheme: () => chooseTheme('dark'),
  systemTheme: () => chooseTheme('system'),
  manual: () => route.parts[0] !== 'manual' && navigate('manual', ...topicAt(route.parts)),
};

export function actsOnPortfolio(name: CommandName): name is keyof typeof ON_PORTFOLIO {
  return name in ON_PORTFOLIO;
}

/** Tells the user if it fails. Where there is no portfolio to act on, it offers to create one. */
export function runCommand(name: CommandName): void {
  const portfolio = currentPortfolio();
  if (!actsOnPortfolio(name)) void attempt(ANYWHERE[name]);
  else if (portfolio) void attempt(() => ON_PORTFOLIO[name](portfolio));
  else runCommand('newPortfolio');
}
