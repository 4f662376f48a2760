import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Data flows one way: each folder of src may import only these. */
const MAY_IMPORT = {
  model: [],
  knowledge: [],
  names: ['model', 'knowledge'],
  read: ['model', 'knowledge'],
  sync: ['model', 'names'],
  write: ['model'],
  project: ['model', 'names', 'read', 'sync', 'write'],
  cli: ['model', 'read', 'sync', 'write', 'project'],
  workers: ['model', 'read', 'sync', 'write', 'project'],
  store: ['model', 'workers'],
  components: ['model', 'store'],
};

/** These run alike in the page, the command line and the library. */
const PURE = ['model', 'knowledge', 'names', 'read', 'sync', 'write', 'project'];

function importRules(folder, allowed) {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `${folder} may import only: ${allowed.join(', ')}.`,
    },
  ];
  if (folder !== 'cli') patterns.push({ regex: '^node:', message: 'Only the command line may use Node.' });
  if (PURE.includes(folder)) {
    patterns.push({ regex: '^(react|react-dom|zustand|comlink|idb)(/|$)', message: 'The core is pure.' });
  }
  const barredGlobals = PURE.includes(folder)
    ? ['window', 'document', 'navigator', 'self', 'indexedDB', 'localStorage', 'fetch', 'process', 'Buffer']
    : [];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...barredGlobals],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  // The engine keeps columns in arrays and addresses them by record number, which is always in range.
  { files: ['src/{model,names,read,sync}/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/components/**'], extends: [reactHooks.configs.flat.recommended] },
  Object.entries(MAY_IMPORT).map(([folder, allowed]) => importRules(folder, allowed)),
);
