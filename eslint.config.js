import js from '@eslint/js';
import tseslint from 'typescript-eslint';

export default tseslint.config(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    // One statement a line, and one thing a statement.
    rules: {
      'no-multi-assign': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
            'AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]',
          ].join(),
          message: 'Give each variable a statement of its own.',
        },
        {
          selector:
            ':not(ExpressionStatement, ForStatement, ArrowFunctionExpression, SequenceExpression) > AssignmentExpression',
          message: 'Make this assignment a statement of its own.',
        },
      ],
    },
  },
  {
    files: ['{scripts,bench}/*.js', '*.config.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'bench/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Everything but the front end also runs in a browser.
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/cli/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'console'] },
  },
);
