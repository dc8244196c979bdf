import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { loadHandbook } from './load';

export type Tree = Record<string, string | Uint8Array>;

const BASICS: Tree = {
  'groups.yaml': 'controls: { en: Controls, ja: コントロール }',
  'sources.yaml': 'emr:\n  title: { en: Records, ja: カルテ }\nwcag:\n  title: { en: WCAG 2.2, ja: WCAG 2.2 }',
  'topics/forms.en.md': '---\ntitle: Forms\ngroup: controls\n---\n\nFor input.',
};

/** A folder that lasts for one test. */
export function temporaryFolder(files: Tree = {}): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'handbook '));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const contentFolder = (files: Tree): string => temporaryFolder({ ...BASICS, ...files });

/** Loads some files beside one topic and two sources. Problems come as `file:line:column: problem fix`. */
export function load(files: Tree) {
  const folder = contentFolder(files);
  const { handbook, diagnostics } = loadHandbook(folder);
  const problems = diagnostics.map(
    ({ file, line, column, problem, fix }) => `${path.basename(file)}:${line}:${column}: ${problem} ${fix}`,
  );
  return { handbook, problems };
}

/** A rule file whose body starts on line 7, and a line later for each extra key. */
export const rule = (body = 'Why.', extra = '', id = 'UI-1'): string =>
  `---\nid: ${id}\ntitle: Title\nlevel: must\n${extra && `${extra}\n`}---\n\n${body}\n`;

export const twin = (body = '理由。', extra = ''): string =>
  `---\nid: UI-1\ntitle: 題\n${extra && `${extra}\n`}---\n\n${body}\n`;
