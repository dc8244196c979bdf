import { JAPANESE } from '../model/language';
import type { Lang } from '../model/language';

/** The language whose text a query is matched against. Synonyms carry a mixed query's English words into Japanese. */
export const languageOf = (query: string): Lang =>
  JAPANESE.test(query.normalize('NFKC').replace(/(?<=\w)ー(?=\d)/, '-')) ? 'ja' : 'en';

export const MAX_QUERY_LENGTH = 500;
