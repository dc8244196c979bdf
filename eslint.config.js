import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['out', '.next', '.handbook', 'dist', 'next-env.d.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-irregular-whitespace': ['error', { skipRegExps: true, skipTemplates: true }] },
  },
  // Data flows one way: nothing before the handbook knows of React, and no page reads a content file.
  {
    files: ['lib/{model,markdown,content,edition,search,export,checklist}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['react', 'next', '**/components/**'] }] },
  },
  {
    files: ['app/**', 'components/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['**/lib/content/**', 'node:fs'] }] },
  },
);
