import fs from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { formatDiagnostics, shownPath } from '../content/diagnostics';
import { heightKey, heightsFile, readHeights, writeHeights } from '../content/heights';
import type { Heights } from '../content/heights';
import { loadHandbook } from '../content/load';
import { checkRule } from '../examples/check/check-rule';
import { contactSheets } from '../examples/check/contact-sheet';
import { inspectOnce, openWorkbench } from '../examples/check/workbench';
import { findById } from '../model/queries';
import type { Exhibit } from '../model/queries';
import { launchOptions } from '../site/chromium';
import { inWorkFolder, OWN_CONTENT } from '../site/project';
import { select } from './selection';

export async function examples(names: string[]): Promise<number> {
  const loaded = loadHandbook(OWN_CONTENT);
  const measured: Heights = new Map();
  const { exhibits, hasFile } = select(loaded, names);
  const diagnostics = loaded.diagnostics.filter(({ file }) => hasFile(file));
  if (diagnostics.length) console.log(formatDiagnostics(diagnostics));

  const bench = await openWorkbench();
  const browser = await chromium.launch(launchOptions());
  let problems = diagnostics.length;
  try {
    const page = await browser.newPage();
    // Sheets go by topic, and whatever was named singly shares one set.
    const groupOf = ({ id }: Exhibit) =>
      names.includes(id)
        ? (names.find((name) => loaded.filesOf.has(name)) ?? '')
        : (findById(loaded.handbook.rules, id)?.topic ?? path.dirname(id));
    for (const group of new Set(exhibits.map(groupOf))) {
      const checks = [];
      for (const rule of exhibits.filter((each) => groupOf(each) === group)) {
        const check = await checkRule(rule, (example, lang) =>
          inspectOnce(page, bench, inWorkFolder('examples'), example, lang),
        );
        for (const problem of check.problems) console.log(problem);
        problems += check.problems.length;
        checks.push(check);
        measured.set(
          rule.id,
          new Map(check.inspected.map(({ lang, example, before }) => [heightKey(lang, example.name), before.height])),
        );
      }
      const folder = inWorkFolder('sheets', group);
      fs.rmSync(folder, { recursive: true, force: true });
      fs.mkdirSync(folder, { recursive: true });
      for (const [index, picture] of (await contactSheets(page, checks)).entries()) {
        fs.writeFileSync(`${folder}/${index + 1}.png`, picture);
        console.log(`Contact sheet: ${shownPath(`${folder}/${index + 1}.png`)}`);
      }
    }
  } finally {
    await browser.close();
    bench.close();
  }
  const kept = [...readHeights(heightsFile(OWN_CONTENT))].filter(([id]) => loaded.filesOf.has(id));
  writeHeights(heightsFile(OWN_CONTENT), new Map([...kept, ...measured]));
  console.log(`${exhibits.length} pages, ${problems} problems`);
  return problems ? 1 : 0;
}
