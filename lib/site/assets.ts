import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { framePage } from '../examples/frame-page';
import { rulesJson } from '../export/rules-json';
import { sitemap } from '../export/sitemap';
import type { Handbook } from '../model/handbook';
import { eachLanguage, LANGUAGES } from '../model/language';
import { exampleTitle } from '../model/names';
import { isLive } from '../model/queries';
import { collect } from '../search/collect';
import { examplePath, imagePath, RULES_JSON_PATH } from './addresses';
import type { Site } from './addresses';
import { bundle, bundleKit } from './bundle';
import { inProject, PROJECT_ROOT } from './project';
import type { AssetPaths } from './site-data';

/** Every file of the site that Next doesn't render, by its path, made when it is asked for. */
export type Files = Map<string, () => string | Buffer>;

async function compileStyles(): Promise<string> {
  const cli = path.join(
    path.dirname(createRequire(import.meta.url).resolve('@tailwindcss/cli/package.json')),
    'dist/index.mjs',
  );
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [cli, '--input', inProject('app/styles/index.css'), '--minify'],
    { cwd: PROJECT_ROOT },
  );
  return stdout;
}

/** The part that depends on the code alone. */
export async function compileCode() {
  const [styles, script, search, worker, kit] = await Promise.all([
    compileStyles(),
    bundle('site.ts', { format: 'esm' }),
    bundle('search/panel.ts', { format: 'esm' }),
    bundle('search/worker.ts'),
    bundleKit(),
  ]);
  return { styles, script, search, worker, kit };
}

export type Code = Awaited<ReturnType<typeof compileCode>>;

export function generateFiles(handbook: Handbook, site: Site, code: Code): { files: Files; assets: AssetPaths } {
  const files: Files = new Map();
  const asset = (name: string, content: string, encode = (text: string): string | Buffer => text) => {
    const hash = createHash('sha256').update(content).digest('hex').slice(0, 10);
    const file = `assets/${name.replace('.', `-${hash}.`)}`;
    files.set(file, () => encode(content));
    return file;
  };
  // Compressed here, since a plain file server may not do it, and named so that none tries to undo it.
  const searchData = (name: string, value: unknown) =>
    asset(`${name}.bin`, JSON.stringify(value), (text) => gzipSync(text, { level: 9 }));

  const assets: AssetPaths = {
    styles: asset('site.css', code.styles),
    script: asset('site.js', code.script),
    search: {
      script: asset('search.js', code.search),
      worker: asset('search-worker.js', code.worker),
      data: eachLanguage((lang) => {
        const { heads, bodies } = collect(handbook, lang);
        return { heads: searchData(`heads-${lang}`, heads), bodies: searchData(`bodies-${lang}`, bodies) };
      }),
    },
  };

  // These two keep their names, so that an example can still load on a page that was opened before a deploy.
  const kit = { script: `${site.base}assets/frame.js`, styles: `${site.base}assets/kit.css` };
  const version = `?v=${createHash('sha256').update(code.kit.script).digest('hex').slice(0, 10)}`;
  files.set('assets/frame.js', () => code.kit.script).set('assets/kit.css', () => code.kit.styles);
  for (const rule of handbook.rules) {
    for (const lang of LANGUAGES) {
      for (const example of rule.text[lang]?.examples.filter(isLive) ?? []) {
        const page = {
          html: example.html,
          lang,
          title: exampleTitle(rule.id, example, lang),
          script: kit.script + version,
          styles: kit.styles + version,
        };
        files.set(examplePath(lang, rule.id, example.name), () => framePage(page));
      }
    }
  }

  for (const [name, base64] of Object.entries(handbook.images))
    files.set(imagePath(name), () => Buffer.from(base64, 'base64'));
  files.set(RULES_JSON_PATH, () => JSON.stringify(rulesJson(handbook, site)));
  if (site.origin) files.set('sitemap.xml', () => sitemap(handbook, site));
  files.set('.nojekyll', () => '');
  return { files, assets };
}
