// The manual is the `docs` folder, as it was when the window was built.
import readme from '../../../README.md?raw';
import { href } from '../../lib/router.svelte.ts';
import { type Addresses, type ManualPage, pageOrder, renderPage } from './render.ts';

const DOCS = '../../../docs';
const texts = import.meta.glob<string>('../../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const images = import.meta.glob<string>('../../../docs/images/*', { query: '?url', import: 'default', eager: true });

const addresses: Addresses = {
  topic: (topic) => href('manual', ...topic),
  image: (path) => images[`${DOCS}/${path}`],
};

export const PAGES: readonly ManualPage[] = pageOrder(readme).map((name) =>
  renderPage(name, texts[`${DOCS}/${name}.md`] ?? '', addresses),
);
