import path from 'node:path';
import { shownPath } from '../content/diagnostics';
import { siteAt } from '../site/addresses';
import { buildSite } from '../site/build';
import { loadSound } from './content';

export async function build(folders: string[], options: { out: string; siteUrl?: string }): Promise<number> {
  const site = siteAt(options.siteUrl);
  const out = path.resolve(options.out);
  console.log('Reading the content');
  await buildSite(loadSound(folders), site, out, console.log);
  console.log(`Built ${shownPath(out)}${path.sep}`);
  return 0;
}
