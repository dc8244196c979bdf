import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { h } from 'hastscript';
import { lookup } from 'mrmime';
import { formatDiagnostics } from '../content/diagnostics';
import { loadHandbook } from '../content/load';
import type { MarkdownCache } from '../content/page-file';
import { stringifyHtml } from '../markdown/parse-html';
import { siteAt } from './addresses';
import { compileCode, generateFiles } from './assets';
import type { Files } from './assets';
import { MISSING_PAGE, runNext } from './next';
import { inProject, inWorkFolder } from './project';
import { writeSiteData } from './site-data';
import { stripRuntime } from './strip-runtime';

const CHANGES = '/.changes';
const RELOAD = `<script>new EventSource('${CHANGES}').onmessage = () => location.reload()</script>`;
const HTML = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' };

function problemsPage(problems: string): string {
  const page = h(null, [
    { type: 'doctype' },
    h('title', 'Problems'),
    h('h1', 'The handbook has problems'),
    h('pre', { style: 'white-space:pre-wrap' }, problems),
  ]);
  return stringifyHtml(page) + RELOAD;
}

function startNext(dataFile: string): { origin: Promise<string>; stop: () => void } {
  const next = runNext(['dev', '--hostname', '127.0.0.1', '--port', '0'], dataFile);
  next.stderr.pipe(process.stderr);
  const origin = new Promise<string>((resolve, reject) => {
    next.stdout.on('data', (chunk) => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(chunk)) ?? [];
      if (address) resolve(address);
    });
    next.on('exit', () => reject(new Error('Next stopped before it was ready')));
  });
  return { origin, stop: () => next.kill() };
}

/** Polls, since editors that save by renaming, and folders added later, both escape `fs.watch` on some systems. */
function watch(folders: string[], onChange: () => void): NodeJS.Timeout {
  const stamp = () =>
    folders
      .flatMap((folder) =>
        fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => path.join(folder, name)),
      )
      .map((file) => file + fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs)
      .join();
  let last = stamp();
  return setInterval(() => {
    const now = stamp();
    if (now !== last) onChange();
    last = now;
  }, 500);
}

/** Serves what a build would, from Next's dev server, and reloads open pages when a file changes. */
export async function devServer(folders: string[]): Promise<http.Server> {
  const site = siteAt(undefined);
  const dataFile = inWorkFolder('dev.json');
  const cache: MarkdownCache = new Map();
  const listeners = new Set<http.ServerResponse>();
  let code = await compileCode();
  let files: Files = new Map();
  let problems = '';

  const load = () => {
    const { handbook, diagnostics } = loadHandbook(folders, cache);
    problems = formatDiagnostics(diagnostics);
    if (problems) {
      console.error(problems);
    } else {
      const generated = generateFiles(handbook, site, code);
      files = generated.files;
      writeSiteData(dataFile, { handbook, site, assets: generated.assets });
    }
    for (const listener of listeners) listener.write('data: changed\n\n');
  };
  const recompile = () =>
    compileCode()
      .then((compiled) => (code = compiled))
      .then(load, console.error);

  fs.mkdirSync(inWorkFolder(), { recursive: true });
  load();
  const next = startNext(dataFile);
  const origin = await next.origin;
  const watchers = [
    watch(folders, load),
    watch(
      ['app', 'components', 'lib/browser'].map((folder) => inProject(folder)),
      recompile,
    ),
  ];

  async function respond(pathname: string, response: http.ServerResponse): Promise<unknown> {
    if (pathname === CHANGES) {
      listeners.add(response.on('close', () => listeners.delete(response)));
      return response.writeHead(200, { 'content-type': 'text/event-stream' }).write('\n');
    }
    if (problems) return response.writeHead(500, HTML).end(problemsPage(problems));
    const file = files.get(pathname.slice(1));
    if (file)
      return response.writeHead(200, { 'content-type': lookup(pathname) ?? 'application/octet-stream' }).end(file());

    const found = await fetch(origin + pathname);
    const page = found.status === 404 ? await fetch(`${origin}/${MISSING_PAGE}`) : found;
    const type = page.headers.get('content-type') ?? '';
    if (!type.includes('html'))
      return response.writeHead(found.status, { 'content-type': type }).end(Buffer.from(await page.arrayBuffer()));
    return response.writeHead(found.status, HTML).end(stripRuntime(await page.text()) + RELOAD);
  }

  const server = http.createServer((request, response) => {
    const pathname = `/${(request.url ?? '').split('?')[0]?.replace(/^\/+/, '')}`;
    respond(pathname, response).catch((error) => response.writeHead(500, HTML).end(problemsPage(String(error))));
  });
  process.on('exit', next.stop);
  return server.on('close', () => {
    watchers.forEach(clearInterval);
    next.stop();
  });
}
