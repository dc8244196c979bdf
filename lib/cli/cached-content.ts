import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../content/files';
import type { Handbook } from '../model/handbook';
import { inProject, inWorkFolder } from '../site/project';

const LOADER = ['lib/content', 'lib/markdown', 'lib/model'].map((folder) => inProject(folder));

function stampOf(folders: string[]): string {
  const hash = createHash('sha1');
  for (const file of [...folders, ...LOADER].flatMap(listFiles)) hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex');
}

/** The handbook, read afresh only when a file has changed. Parsing takes seconds, which is too long for a look-up. */
export async function loadCached(folders: string[], file = inWorkFolder('handbook.json')): Promise<Handbook> {
  const stamp = stampOf(folders);
  try {
    const cached = JSON.parse(fs.readFileSync(file, 'utf8')) as { stamp: string; handbook: Handbook };
    if (cached.stamp === stamp) return cached.handbook;
  } catch {
    // There is none yet, or it was cut short.
  }
  const handbook = (await import('./content')).loadSound(folders);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, JSON.stringify({ stamp, handbook }));
  } catch {
    // A read-only installation works without it.
  }
  return handbook;
}
