import type { Handbook } from '../model/handbook';
import type { Localized } from '../model/language';
import { collect } from './collect';
import { languageOf } from './query-language';
import { search } from './search';
import type { Answer, SearchRequest } from './search';
import { buildIndex } from './text-index';
import type { TextIndex } from './text-index';

/** The site's search, outside a browser. Each language is indexed when it is first needed. */
export function searcherOf(handbook: Handbook): (request: SearchRequest) => Answer {
  const indexes: Localized<TextIndex> = {};
  return (request) => {
    for (const lang of [request.lang, languageOf(request.query)]) {
      if (indexes[lang]) continue;
      const { heads, bodies } = collect(handbook, lang);
      indexes[lang] = buildIndex(heads, bodies);
    }
    return search(indexes, request);
  };
}
