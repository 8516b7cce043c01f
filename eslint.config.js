import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const problems = ['model', 'linalg'];

/** What each folder of src may import besides itself: data flow one way, imports the other. */
const engine = {
  graph: [],
  linalg: ['graph'],
  model: ['linalg'],
  text: problems,
  proofs: problems,
  generators: problems,
  geometry: problems,
  layout: [...problems, 'graph'],
  formats: [...problems, 'text'],
  solvers: [...problems, 'graph', 'proofs', 'geometry'],
  lessons: [...problems, 'text', 'geometry', 'solvers'],
};
const belowState = Object.keys(engine);
const belowPage = [...belowState, 'state'];
const views = readdirSync(`${import.meta.dirname}/src/ui/views`).map((name) => `ui/views/${name}`);
const belowViews = [...belowPage, 'ui/kit', 'ui/methods', 'ui/figures'];

const allowedImports = {
  ...engine,
  'index.ts': belowState,
  cli: [...belowState, 'index.ts'],
  state: belowState,
  'ui/kit': belowPage,
  'ui/methods': [...belowPage, 'ui/kit'],
  'ui/figures': [...belowPage, 'ui/kit', 'ui/methods'],
  ...Object.fromEntries(views.map((view) => [view, belowViews])),
  'ui/shell': [...belowViews, 'ui/views'],
  '../workers': belowPage,
};

const zones = Object.entries(allowedImports).map(([folder, allowed]) => ({
  target: `src/${folder}`,
  from: 'src',
  except: folder.startsWith('..') ? allowed : [folder, ...allowed],
  message: 'This import points the wrong way: see docs/architecture.md.',
}));

/** "simplex" and "barrier" are also layers, so they are caught only beside `method`. */
const aboutOneMethod = [
  'Literal[value=/^(pdnet(-tuned)?|network-simplex|mehrotra|affine(-2)?|reference-point|path-following)$/]',
  'BinaryExpression[left.name="method"] > Literal',
  'SwitchStatement[discriminant.name="method"]',
  'MemberExpression[property.name="kind"]:matches([object.name="detail"], [object.property.name="detail"])',
];

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['src/**', 'workers/**', 'bench/**', 'scripts/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones, basePath: import.meta.dirname }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  {
    files: ['src/ui/**'],
    ignores: ['src/ui/methods/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...aboutOneMethod.map((selector) => ({
          selector,
          message: 'What the page knows of a method belongs in its module in ui/methods.',
        })),
      ],
    },
  },
  {
    files: ['src/index.ts', ...belowState.map((folder) => `src/${folder}/**`)],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(node:|react|zustand)', message: 'The engine runs anywhere.' }] },
      ],
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'performance', 'Buffer'],
    },
  },
);
