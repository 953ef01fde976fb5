import '@fontsource-variable/inter/wght.css';
import './lib/no-eval.ts';
import './styles/tokens.css';
import './styles/base.css';
import './styles/layout.css';
import './styles/tones.css';
import { mount } from 'svelte';
import { followTheme } from './lib/theme.svelte.ts';
import App from './shell/App.svelte';
import { loadPreferences } from './state/preferences.ts';

followTheme();
// No number may be shown or read before its regional format is known.
void loadPreferences().then(() => mount(App, { target: document.body }));
