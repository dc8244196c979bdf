import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** A page that was named on the command line. */
export interface Target {
  /** What reports call it: an address without its password, or a path from the current folder. */
  name: string;
  /** What a baseline calls it. It has no host, so that one baseline serves every port and preview deployment. */
  key: string;
  url: string;
  /** Null for a page on the web. */
  file: string | null;
}

function fileTarget(file: string, suffix: string): Target {
  const relative = path.relative(process.cwd(), file).replaceAll(path.sep, '/');
  const name = (relative.startsWith('../') && path.isAbsolute(file) ? file : relative || '.') + suffix;
  return { name, key: relative + suffix, url: pathToFileURL(file).href + suffix, file };
}

export function targetOf(given: string): Target {
  const url = /^(https?|file):/i.test(given) && URL.canParse(given) ? new URL(given) : null;
  if (!url || (url.protocol === 'file:' && url.host)) {
    // A file of that very name comes first, and otherwise “app.html#/orders” is a place in a file.
    const [, file = given, suffix = ''] = (!fs.existsSync(given) && /^(.+\.x?html?)([?#].*)$/i.exec(given)) || [];
    return /^[a-z]+:\/\//i.test(given)
      ? { name: given, key: given, url: given, file: given }
      : fileTarget(file, suffix);
  }
  if (url.protocol === 'file:') return fileTarget(fileURLToPath(url), url.search + url.hash);
  const key = url.pathname + url.search + url.hash;
  return { name: url.origin + key, key, url: url.href, file: null };
}
