import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../content/files';
import { Failure } from '../model/failure';
import type { Handbook } from '../model/handbook';
import { RULES_JSON_PATH } from './addresses';
import type { Site } from './addresses';
import { compileCode, generateFiles } from './assets';
import { MISSING_PAGE, runNext } from './next';
import { inProject, inWorkFolder } from './project';
import { writeSiteData } from './site-data';
import { stripRuntime } from './strip-runtime';

const EXPORTED = inWorkFolder('export');

async function renderPages(dataFile: string): Promise<void> {
  fs.rmSync(EXPORTED, { recursive: true, force: true });
  const next = runNext(['build'], dataFile);
  let log = '';
  for (const stream of [next.stdout, next.stderr]) stream.on('data', (chunk) => (log += chunk));
  const [status] = (await once(next, 'close')) as [number | null];
  if (status !== 0) throw new Failure(`Next could not render the pages:\n${log}`);
}

/** Next's pages, by their paths on the site. Its own error pages and payload files are left behind. */
function* renderedPages(): Generator<[string, string]> {
  for (const file of listFiles(EXPORTED)) {
    const name = path.relative(EXPORTED, file).replaceAll(path.sep, '/');
    if (!/(^|\/)index\.html$/.test(name) || /^(404|_not-found|_next)\//.test(name)) continue;
    yield [name.startsWith(MISSING_PAGE) ? '404.html' : name, stripRuntime(fs.readFileSync(file, 'utf8'))];
  }
}

function checkReplaceable(out: string): void {
  if (!fs.existsSync(out)) return;
  const isOurs = ['.nojekyll', RULES_JSON_PATH].every((name) => fs.existsSync(path.join(out, name)));
  if (isOurs || (fs.statSync(out).isDirectory() && !fs.readdirSync(out).length)) return;
  throw new Failure(`${out} is not a built handbook, and a build would replace it. Move it, or build somewhere else.`);
}

/** Writes the whole site beside `out`, and puts it in place only when nothing has failed. */
export async function buildSite(
  handbook: Handbook,
  site: Site,
  out: string,
  progress: (step: string) => void = () => {},
): Promise<void> {
  checkReplaceable(out);
  progress('Compiling styles, scripts and search data');
  const { files, assets } = generateFiles(handbook, site, await compileCode());
  const dataFile = inWorkFolder('build.json');
  fs.mkdirSync(inWorkFolder(), { recursive: true });
  writeSiteData(dataFile, { handbook, site, assets });

  progress(`Rendering ${handbook.rules.length} rules in two languages`);
  await renderPages(dataFile);

  progress('Writing the site');
  fs.mkdirSync(path.dirname(out), { recursive: true });
  const scratch = fs.mkdtempSync(path.join(path.dirname(out), `.${path.basename(out)}-`));
  const fresh = path.join(scratch, 'new');
  try {
    const write = (name: string, content: string | Buffer) => {
      fs.mkdirSync(path.dirname(path.join(fresh, name)), { recursive: true });
      fs.writeFileSync(path.join(fresh, name), content);
    };
    fs.cpSync(inProject('public'), fresh, { recursive: true });
    for (const [name, html] of renderedPages()) write(name, html);
    for (const [name, make] of files) write(name, make());
    if (fs.existsSync(out)) fs.renameSync(out, path.join(scratch, 'old'));
    fs.renameSync(fresh, out);
  } finally {
    for (const folder of [scratch, EXPORTED]) fs.rmSync(folder, { recursive: true, force: true });
  }
}
