import { MediaQuery } from 'svelte/reactivity';
import { preferences } from './preferences.svelte.ts';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');
let shown = $state<'light' | 'dark'>();

/** The theme that the page has. It changes only once the design tokens have, so a canvas can read them. */
export const shownTheme = (): string | undefined => shown;

/** Keeps the page in the chosen theme, or the system's, for as long as the window is open. */
export function followTheme(): void {
  $effect.root(() => {
    $effect.pre(() => {
      const { theme } = preferences.value;
      const wanted = theme !== 'system' ? theme : systemIsDark.current ? 'dark' : 'light';
      document.documentElement.dataset.theme = wanted;
      shown = wanted;
    });
  });
}
