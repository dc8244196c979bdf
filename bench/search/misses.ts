// For tuning: the queries whose rule is not in the top three. It never reads the held-out set.
import { loadBundled } from '../../lib/edition/bundled';
import { LANGUAGES } from '../../lib/model/language';
import { searcherOf } from '../../lib/search/handbook-search';
import { isHit, percent, readQueries } from './queries';

const handbook = await loadBundled();
const search = searcherOf(handbook);

for (const set of ['review-questions', 'tuning'] as const) {
  for (const lang of LANGUAGES) {
    const queries = readQueries(set, handbook).filter((query) => query.lang === lang);
    let hits = 0;
    for (const query of queries) {
      const ids = search({ query: query.text, lang, limit: 30 }).results.map(({ id }) => id);
      const place = ids.findIndex((id) => query.accepted.includes(id)) + 1;
      if (isHit(query, ids)) hits++;
      else
        console.log(
          `  ${query.text} → ${ids.slice(0, 3).join(' ') || 'nothing'}; wanted ${query.accepted.join(' ') || 'a missing rule'}, at ${place || '–'}`,
        );
    }
    console.log(`${set}, ${lang}: ${percent(hits, queries.length)} of ${queries.length}`);
  }
}
