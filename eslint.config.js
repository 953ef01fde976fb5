import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCES = ['src-*/**/*.ts', 'src-*/**/*.svelte'];

/** A rule that bars imports matching `regex`; with `allowTypeImports`, types may still cross. */
const barred = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

/** The engine's folders, lowest first. Each imports only those before it. */
const LAYERS = ['dates', 'loans', 'market', 'models', 'monte-carlo', 'pricing', 'calibration', 'validation'];
const KNOW_NO_LOANS = ['models', 'monte-carlo'];
const MATHEMATICS_ONLY = {
  regex: '^node:|^electron|src-main|src-renderer',
  message: 'The engine is mathematics only.',
};

/** What the window may load of the engine: the definitions of its inputs, and nothing that prices. */
const NO_PRICING = {
  regex: 'src-engine/(?!dates/|loans/|market/|errors|group-by|monte-carlo/settings)',
  allowTypeImports: true,
  message: 'The window never prices: call a route.',
};

/** The other folders of `src-main`, as an import from `shared` names them. */
const BESIDE_SHARED = readdirSync(new URL('src-main', import.meta.url)).filter((name) => name !== 'shared');

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report', '**/*.generated.ts']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { ignores: SOURCES, languageOptions: { globals: globals.node } },
  {
    files: SOURCES,
    ignores: ['src-engine/monte-carlo/kernel/assembly/**'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    extends: [svelte.configs.base],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src-engine/**', 'src-main/analysis/**'],
    // Numerical loops index by counters that the loop bounds; a check on each read would bury the formulas.
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['src-engine/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'console', 'performance', 'fetch', 'Buffer', 'document', 'window'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
      ],
      ...barred(MATHEMATICS_ONLY, { regex: '^\\./.+/', message: 'A file beside the layers imports none of them.' }),
    },
  },
  ...LAYERS.map((layer, at) => {
    const above = [...LAYERS.slice(at + 1), ...(KNOW_NO_LOANS.includes(layer) ? ['loans'] : [])];
    const message = `The layers are ${LAYERS.join(' < ')}; ${KNOW_NO_LOANS.join(' and ')} know nothing of loans.`;
    const order = above.map((folder) => ({ regex: `^(\\.\\./)+${folder}/`, message }));
    return { files: [`src-engine/${layer}/**`], rules: barred(MATHEMATICS_ONLY, ...order) };
  }),
  {
    files: ['src-main/**'],
    ignores: ['src-main/hosts/electron/**'],
    rules: barred({ regex: '^electron|src-renderer', message: 'Only the Electron host knows of Electron.' }),
  },
  {
    files: ['src-main/shared/**'],
    rules: barred(NO_PRICING, {
      regex: `^node:|^electron|src-renderer|^(\\.\\./)+(${BESIDE_SHARED.join('|')})(/|$)`,
      message: 'The window loads this folder too, so it uses only itself and the engine.',
    }),
  },
  {
    files: ['src-renderer/**'],
    rules: barred(NO_PRICING, {
      regex: '^node:|^electron|src-main/(?!shared/)',
      allowTypeImports: true,
      message: 'The window never touches SQL or files: call a route.',
    }),
  },
);
