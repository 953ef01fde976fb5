import BookOpen from '@lucide/svelte/icons/book-open';
import Briefcase from '@lucide/svelte/icons/briefcase';
import Calculator from '@lucide/svelte/icons/calculator';
import ChartLine from '@lucide/svelte/icons/chart-line';
import Clock from '@lucide/svelte/icons/clock';
import Database from '@lucide/svelte/icons/database';
import FlaskConical from '@lucide/svelte/icons/flask-conical';
import ListChecks from '@lucide/svelte/icons/list-checks';
import Settings from '@lucide/svelte/icons/settings';
import type { Component } from 'svelte';
import AnalysisScreen from '../screens/analysis/AnalysisScreen.svelte';
import DataScreen from '../screens/data/DataScreen.svelte';
import FirstStepsScreen from '../screens/first-steps/FirstStepsScreen.svelte';
import { areFirstStepsOffered } from '../screens/first-steps/progress.ts';
import HistoryScreen from '../screens/history/HistoryScreen.svelte';
import ManualScreen from '../screens/manual/ManualScreen.svelte';
import MarketsScreen from '../screens/markets/MarketsScreen.svelte';
import PortfoliosScreen from '../screens/portfolios/PortfoliosScreen.svelte';
import QuoteScreen from '../screens/quote/QuoteScreen.svelte';
import SettingsScreen from '../screens/settings/SettingsScreen.svelte';
import type { Icon } from '../ui/types.ts';

export interface Screen {
  /** The first part of the address. The screen reads the others itself. */
  readonly path: string;
  readonly label: string;
  readonly icon: Icon;
  readonly component: Component;
  /** Whether it stands at the foot of the sidebar. */
  readonly isAtFoot?: boolean;
  /** For a screen that the sidebar lists only at times. */
  readonly isOffered?: () => boolean;
}

export const PORTFOLIOS: Screen = {
  path: 'portfolios',
  label: 'Portfolios',
  icon: Briefcase,
  component: PortfoliosScreen,
};

/** In the sidebar's order. */
export const SCREENS: readonly Screen[] = [
  PORTFOLIOS,
  { path: 'quote', label: 'Quote', icon: Calculator, component: QuoteScreen },
  { path: 'markets', label: 'Markets', icon: ChartLine, component: MarketsScreen },
  { path: 'history', label: 'History', icon: Clock, component: HistoryScreen },
  { path: 'analysis', label: 'Analysis', icon: FlaskConical, component: AnalysisScreen },
  {
    path: 'first-steps',
    label: 'Your own figures',
    icon: ListChecks,
    component: FirstStepsScreen,
    isOffered: areFirstStepsOffered,
  },
  { path: 'data', label: 'Data', icon: Database, component: DataScreen, isAtFoot: true },
  { path: 'settings', label: 'Settings', icon: Settings, component: SettingsScreen, isAtFoot: true },
  { path: 'manual', label: 'Manual', icon: BookOpen, component: ManualScreen, isAtFoot: true },
];

export function screenAt(path: string | undefined): Screen {
  return SCREENS.find((screen) => screen.path === path) ?? PORTFOLIOS;
}
