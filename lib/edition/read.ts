import { loadHandbook } from '../content/load';
import type { Loaded } from '../content/load';
import type { MarkdownCache } from '../content/page-file';
import type { Handbook } from '../model/handbook';
import { OWN_CONTENT } from '../site/project';
import { applySettings } from './apply';
import { loadBundled } from './bundled';
import { contentIn, hasHouseContent, isOwnFolder } from './folder';
import { readSettings } from './settings';
import type { Settings } from './settings';

export interface Edition extends Loaded {
  settings: Settings;
}

function withSettings(folder: string, loaded: Loaded): Edition {
  const diagnostics = [...loaded.diagnostics];
  const settings = readSettings(folder, loaded, diagnostics);
  return { ...loaded, diagnostics, settings, handbook: applySettings(loaded.handbook, settings) };
}

/** Adds a team's folder to the bundled handbook, and finds every problem in it. */
export function readEdition(folder: string, base: Handbook, cache?: MarkdownCache): Edition {
  const ruleIds = new Set(base.rules.map(({ id }) => id));
  return withSettings(
    folder,
    hasHouseContent(folder)
      ? loadHandbook(contentIn(folder), { base, cache })
      : { handbook: base, diagnostics: [], filesOf: new Map(), ruleIds },
  );
}

/** Gives a function that reads whatever content is being written in a folder: a team's, or in a checkout our own. */
export async function readerOf(folder: string): Promise<(cache?: MarkdownCache) => Edition> {
  if (isOwnFolder(folder)) return (cache) => withSettings(folder, loadHandbook(OWN_CONTENT, { cache }));
  const base = await loadBundled();
  return (cache) => readEdition(folder, base, cache);
}
