import type { Component } from 'svelte';
import { CHECKING_PATHS, DEFAULT_SETTINGS, PRICING_PATHS } from '../../../src-engine/monte-carlo/settings.ts';
import type { AnalysisRequest } from '../../../src-main/jobs/tasks/analysis.ts';
import ChartsTab from './ChartsTab.svelte';
import ChecksTab from './ChecksTab.svelte';
import InstrumentsTab from './InstrumentsTab.svelte';

export interface AnalysisTab {
  /** The second part of the address. */
  readonly value: string;
  readonly label: string;
  /** Unless the user asks for others. */
  readonly paths: number;
  readonly component: Component<AnalysisRequest>;
}

export const CHECKS_TAB: AnalysisTab = {
  value: 'checks',
  label: 'Model checks',
  paths: CHECKING_PATHS,
  component: ChecksTab,
};

export const TABS: readonly AnalysisTab[] = [
  CHECKS_TAB,
  { value: 'instruments', label: 'Instruments', paths: PRICING_PATHS, component: InstrumentsTab },
  { value: 'charts', label: 'Charts', paths: DEFAULT_SETTINGS.paths, component: ChartsTab },
];
