import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { contentFolder, rule, temporaryFolder } from '../content/temporary.test-support';
import { inProject } from '../site/project';
import { loadCached } from './cached-content';
import { search } from './search';

const run = (...parameters: string[]) =>
  spawnSync(process.execPath, [inProject('lib/cli/bin.js'), ...parameters], {
    cwd: temporaryFolder(),
    encoding: 'utf8',
  });

test('search runs in any folder, and gives JSON in the language asked for', () => {
  const { status, stdout } = run(
    'search',
    'ui',
    '109',
    '--lang',
    'ja',
    '--json',
    '--site-url',
    'https://example.com/h',
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    [{ id: 'UI-109', title: expect.stringContaining('ラジオボタン'), url: 'https://example.com/h/ja/rules/UI-109/' }],
  ]);
});

test('search prints a line for each result, without a title’s control characters', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const folder = contentFolder({ 'rules/forms/a.en.md': rule().replace('Title', '"Red \\e[31m text"') });
  for (const query of ['red', 'walrus']) await search([folder], query, { limit: 5 });
  expect(log.mock.calls.flat()).toEqual([
    'UI-1 (must) Red  [31m text\n  /en/rules/UI-1/',
    expect.stringContaining('Nothing found'),
  ]);
  log.mockRestore();
});

test('the cached handbook follows an edit, and survives a damaged cache', async () => {
  const folder = contentFolder({ 'rules/forms/a.en.md': rule('One.') });
  const cache = path.join(temporaryFolder({ 'cache.json': '{"sta' }), 'cache.json');
  const summary = async () => (await loadCached([folder], cache)).rules[0]?.text.en?.summary.text;
  expect([await summary(), await summary()]).toEqual(['One.', 'One.']);
  fs.writeFileSync(path.join(folder, 'rules/forms/a.en.md'), rule('Two.'));
  expect(await summary()).toBe('Two.');
});

test.each([
  [2, ['search'], 'missing required argument'],
  [2, ['search', 'a', '--lang', 'fr'], 'en, ja'],
  [2, ['build', '--site-url', 'example.com'], 'Give one like'],
  [2, ['serve', '--port', 'x'], 'whole number'],
  [1, ['serve'], 'There is no built site'],
])('the exit status is %i for %j, with a message and no stack trace', (status, parameters, message) => {
  const result = run(...parameters);
  expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
  expect(result.stderr).not.toContain('    at ');
});
