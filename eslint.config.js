import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A layer may import only from the layers before it. The two front ends know nothing of each other.
const LAYERS = ['program', 'syntax', 'c', 'attacks', 'violations', 'engines', 'fences', 'check', 'report'];
const FRONT_ENDS = ['cli', 'action'];

const importRule = (folder, forbidden) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
            message: `src/${folder} may import only from the layers before it: see docs/architecture.md.`,
          },
          ...(folder === 'action'
            ? []
            : [{ group: ['@actions/*', '@octokit/*'], message: 'Only src/action knows GitHub.' }]),
        ],
      },
    ],
  },
});

export default tseslint.config(
  { ignores: ['dist/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      eqeqeq: 'error',
    },
  },
  LAYERS.map((layer, index) => importRule(layer, [...LAYERS.slice(index + 1), ...FRONT_ENDS])),
  importRule('cli', ['action']),
  importRule('action', ['cli']),
);
