import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { loadHandbook } from './load';
import { contentFolder, load, problemsIn, rule, temporaryFolder } from './temporary.test-support';

const FILE = 'rules/forms/a.en.md';
const background = (text: string) => rule(`Why.\n\n## Background\n\n${text}`);
const nestedList = (depth: number) =>
  Array.from({ length: depth }, (_, level) => `${'  '.repeat(level)}- a`).join('\n');
const example = (depth: number) => rule(`Why.\n\n## Good\n\nYes.\n\n\`\`\`html\n${'<div>'.repeat(depth)}\n\`\`\``);
const aliases = (count: number) => rule('Why.', `symptoms: [&a A${', *a'.repeat(count)}]`);

test.each([
  ['256 kB', background('a'.repeat(256 * 1024 - background('').length))],
  ['32 quotes', background(`${'>'.repeat(32)} a`)],
  ['32 lists', background(nestedList(32))],
  ['32 elements', example(32)],
  ['many brackets side by side', background('[a] '.repeat(500))],
  ['deep code', background(`\`\`\`\n${'>'.repeat(99)}${'['.repeat(99)}\n\`\`\``)],
  ['some aliases', aliases(50)],
])('a file of %s is read', (_, text) => {
  expect(load({ [FILE]: text }).problems).toEqual([]);
});

test.each([
  ['one byte more', background('a'.repeat(256 * 1024 + 1 - background('').length)), /:1:1: .*limit of 256 kB/],
  ['33 quotes', background(`${'>'.repeat(33)} a`), /:11:1: .*32 levels/],
  ['33 lists', background(nestedList(33)), /:43:\d+: .*32 levels/],
  ['33 elements', example(33), /:13:1: .*32 levels/],
  ['endless quotes', background(`${'> '.repeat(100_000)}a`), /:11:1: .*32 levels/],
  ['endless brackets', background(`${'['.repeat(100_000)}a`), /:11:1: .*32 levels/],
  ['endless emphasis', background(`${'*'.repeat(50_000)}a${'*'.repeat(50_000)}`), /:11:1: .*32 levels/],
  ['emphasis within emphasis', background(`${'*a **a '.repeat(9000)}${' a** a*'.repeat(9000)}`), /:11:1: .*32 levels/],
  ['endless closing marks', background('a* ]'.repeat(50_000)), /:11:1: .*more than 1000 brackets/],
  ['endless elements', example(50_000), /:13:1: .*32 levels/],
  ['endless YAML', rule('Why.', `also: ${'['.repeat(100_000)}`), /:5:1: .*32 levels/],
  ['deep YAML', rule('Why.', `also: ${'[a, '.repeat(40)}${']'.repeat(40)}`), /:5:\d+: .*32 levels/],
  ['too many aliases', aliases(101), /:5:\d+: .*100 aliases/],
  [
    'aliases of aliases',
    rule(
      'Why.',
      `symptoms: [&a [x, x], ${[...'bcdefgh'].map((name, at) => `&${name} [${`*${'abcdefg'[at]}, `.repeat(9)}]`).join()}]`,
    ),
    /used too often/,
  ],
])('a file of %s is refused', (_, text, expected) => {
  expect(load({ [FILE]: text }).problems).toEqual([expect.stringMatching(expected)]);
});

test('more than 20,000 rules are refused before any is read', () => {
  const { handbook } = load({ [FILE]: rule() });
  const base = { ...handbook, rules: Array.from({ length: 19_999 }, () => handbook.rules).flat() };
  const folder = temporaryFolder({ 'rules/forms/a.en.md': '', 'rules/forms/a.ja.md': '', 'rules/forms/b.en.md': '' });
  expect(problemsIn(loadHandbook(folder, { base }).diagnostics)).toEqual([
    expect.stringContaining('There are 20001 rules, and the limit is 20000'),
  ]);
});

test.each([
  'rules/forms/b.en.md',
  'rules/other',
  'glossary.yaml',
  'examples.css',
  'topics/forms.svg',
  'rules/forms/a.png',
])('a link at %s to something outside the folder is refused unread', (name) => {
  const outside = temporaryFolder({ file: rule('Private.', '', 'UI-2') });
  const folder = contentFolder({ [FILE]: rule('![A](a.png)') });
  fs.symlinkSync(path.extname(name) ? path.join(outside, 'file') : outside, path.join(folder, name));
  const loaded = loadHandbook(folder);
  expect(problemsIn(loaded.diagnostics)).toEqual([expect.stringMatching(/:1:1: This (link leads out|is not a file)/)]);
  expect(JSON.stringify(loaded)).not.toContain('Private');
});
