import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCES = ['src-*/**/*.ts', 'src-*/**/*.svelte'];

/** A rule that bars imports matching `regex`; with `allowTypeImports`, types may still cross. */
const barred = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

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
    files: ['src-engine/**'],
    rules: {
      // Numerical loops index by counters that the loop bounds; a check on each read would bury the formulas.
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-restricted-globals': ['error', 'process', 'console', 'performance', 'fetch', 'Buffer', 'document', 'window'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
      ],
      ...barred({ regex: '^node:|^electron|src-main|src-renderer', message: 'The engine is mathematics only.' }),
    },
  },
  {
    files: ['src-main/**'],
    ignores: ['src-main/hosts/electron/**'],
    rules: barred({ regex: '^electron|src-renderer', message: 'Only the Electron host knows of Electron.' }),
  },
  {
    files: ['src-renderer/**'],
    rules: barred({
      regex: '^node:|^electron|src-main|src-engine/(?!dates/|loans/|market/|words/|errors|simulation/settings)',
      allowTypeImports: true,
      message: 'The renderer never prices and never touches SQL or files: call a route.',
    }),
  },
);
