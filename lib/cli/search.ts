import { UsageError } from '../model/failure';
import type { Lang } from '../model/language';
import { LEVEL_NAMES } from '../model/names';
import { searcherOf } from '../search/handbook-search';
import { languageOf, MAX_QUERY_LENGTH } from '../search/query-language';
import { publicUrl, resultPath, siteAt } from '../site/addresses';
import { loadCached } from './cached-content';

export interface SearchOptions {
  lang?: Lang;
  json?: boolean;
  limit: number;
  siteUrl?: string;
}

/** A title may hold anything, and a terminal obeys control characters. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, ' ');

export async function search(
  folders: string[],
  query: string,
  { lang = languageOf(query), json, limit, siteUrl }: SearchOptions,
): Promise<number> {
  if (!query.trim()) throw new UsageError('The query is empty. Describe what looks wrong, or give an ID.');
  const site = siteAt(siteUrl);
  const { results, wasCut } = searcherOf(await loadCached(folders))({ query, lang, limit });
  if (wasCut) console.error(`Only the first ${MAX_QUERY_LENGTH} characters were searched.`);

  const found = results.map(({ id, kind, level, title }) => ({
    id,
    title: title.join(''),
    url: publicUrl(site, resultPath(lang, kind, id)),
    kind,
    level: level ?? null,
  }));
  if (json) console.log(JSON.stringify(found, null, 2));
  else if (!found.length) console.log('Nothing found. Try other words for what you see, or the name of the control.');
  else
    for (const { id, title, url, level } of found)
      console.log(
        printable(`${id} (${level ? LEVEL_NAMES[level].en.toLowerCase() : 'topic'}) ${title}`) + `\n  ${url}`,
      );
  return 0;
}
