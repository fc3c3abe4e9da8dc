import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImport = (group, message) => ['error', { patterns: [{ group, message }] }];

export default typescript.config(
  // Tiled's tilesets end in .tsx.
  { ignores: ['dist/', 'lib/', 'site/', '**/node_modules', '**/*.tsx'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-var': 'error',
      'prefer-const': ['error', { destructuring: 'all' }],
      'max-lines': ['error', 400],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // An element's accessors come from its attribute table, and an interface of the same name gives them types.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      // It forbids a loop that walks up from `this`.
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
  {
    files: ['src/**'],
    rules: { 'no-restricted-imports': forbidImport(['../**/elements/*'], 'src/ never imports elements/.') },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  { files: ['**/*.mjs', '**/*.node.js'], languageOptions: { globals: globals.node } },
);
