import type { Portfolio } from '../../src-main/store/portfolios.ts';
import { portfolios } from './lists.svelte.ts';

let lastShownId = $state<number>();

export function noteShown({ id }: Portfolio): void {
  lastShownId = id;
}

/** The portfolio that a command acts on: the one last shown, or else the newest. */
export function currentPortfolio(): Portfolio | undefined {
  const list = portfolios.value ?? [];
  return list.find(({ id }) => id === lastShownId) ?? list.toSorted((one, other) => other.id - one.id)[0];
}
