import type { Lang, Localized } from '../model/language';
import { passes } from './filters';
import type { Filters } from './filters';
import { fold } from './fold';
import { excerpt, mark, termsToMark } from './highlight';
import type { Marked } from './highlight';
import { readQuery } from './query';
import type { Want } from './query';
import { languageOf, MAX_QUERY_LENGTH } from './query-language';
import { rank } from './rank';
import type { Match } from './rank';
import type { SearchRecord } from './records';
import type { Entry, TextIndex } from './text-index';
import { TUNING } from './tuning';

export interface SearchRequest {
  query: string;
  /** The language that results are shown in. */
  lang: Lang;
  filters?: Filters;
  limit?: number;
}

export interface Result extends Pick<SearchRecord, 'id' | 'kind' | 'context' | 'level' | 'status' | 'lang'> {
  title: Marked;
  excerpt: Marked;
}

export interface Answer {
  results: Result[];
  total: number;
  /** The query is the first result's ID. */
  isId: boolean;
  wasCut: boolean;
}

const bare = (text: string) => fold(text).replace(/[\s\-ー_#]/g, '');

function namedByIds(query: string, { entries }: TextIndex): number[] {
  const ids = (fold(query).match(/[a-z][a-z\d]*?[ \-ー_]?\d+(?![\d.:])/g) ?? []).map(bare);
  return ids
    .map((id) => entries.findIndex(({ record }) => record.kind === 'rule' && bare(record.id) === id))
    .filter((position) => position >= 0);
}

const nameKeys = new WeakMap<Entry, string[]>();

/** Topics whose title, or one of whose other names, is the whole query. Those with it as their title come first. */
function namedTopics(wants: Want[], index: TextIndex): number[] {
  const keyOf = (tokens: { term: string; kind: string }[]) => {
    const phrase = tokens.find(({ kind }) => kind === 'hint');
    const words = tokens.filter(({ kind }) => ['word', 'filler', 'loanword', 'kanji'].includes(kind));
    return words.length === 2 && words[0]?.kind === 'word' && phrase
      ? phrase.term
      : words.map(({ term }) => term).join('');
  };
  const key = keyOf(wants);
  const named = index.entries.flatMap((entry, position) => {
    const { kind, title, id, aliases } = entry.record;
    if (kind !== 'topic' || !key) return [];
    if (!nameKeys.has(entry)) {
      const names = [title, id, ...title.split(/,| and |と|・|、/), ...aliases];
      nameKeys.set(
        entry,
        names.map((name) => keyOf(index.analyze(fold(name)))),
      );
    }
    const order = nameKeys.get(entry)?.indexOf(key) ?? -1;
    return order < 0 ? [] : [{ position, order }];
  });
  return named.sort((a, b) => a.order - b.order).map(({ position }) => position);
}

/** The matches that are worth showing. */
function ordered(query: string, wants: Want[], index: TextIndex): number[] {
  const matches = rank(wants, index);
  const isOfInterfaces = wants.some(({ kind, term }) => kind === 'concept' || /\w\+/.test(term));
  const enough = TUNING.leastCoverage[isOfInterfaces ? 'ofInterfaces' : 'any'];
  if (!matches.slice(0, 5).some(({ coverage }) => coverage >= enough)) return [];

  const isWhole = ({ coverage }: Match) => coverage > 0.999;
  // Where some text has a compound such as 入力欄, one with only its pieces is no answer.
  const isKnownCompound = /^\p{sc=Han}+$/u.test(query.trim()) && matches.some(isWhole);
  const least = isKnownCompound ? Infinity : (matches[0]?.score ?? 0) * TUNING.leastScore;
  return matches.filter((match) => match.score >= least || isWhole(match)).map(({ position }) => position);
}

function present({ record, passages, places }: Entry, terms: Set<string>, index: TextIndex): Result {
  const { id, kind, context, level, status, lang } = record;
  // The passage that adds most to what the title shows, and otherwise the summary.
  const found = [...terms].flatMap((term) => places.get(term) ?? []);
  const worth = passages.map(({ field }, bit) => {
    if (field === 'title' || field === 'context') return -1;
    const added = found.reduce((sum, bits) => sum + (bits & (1 << bit) ? (bits & 1 ? 0.3 : 1) : 0), 0);
    return added * (field === 'body' ? 0.6 : 1) + (field === 'summary' ? 0.5 : 0);
  });
  const best =
    kind === 'topic' ? passages.find(({ field }) => field === 'summary') : passages[worth.indexOf(Math.max(...worth))];
  const text = best?.text || record.aliases.join(' / ');
  return {
    id,
    kind,
    context,
    level,
    status,
    lang,
    title: mark(record.title, terms, index.analyze),
    excerpt: excerpt(mark(text, terms, index.analyze)),
  };
}

/** Needs the index of the query's language, and that of the language shown. */
export function search(
  indexes: Localized<TextIndex>,
  { query: typed, lang, filters = {}, limit = 10 }: SearchRequest,
): Answer {
  const query = [...typed].slice(0, MAX_QUERY_LENGTH).join('').trimStart();
  const matched = indexes[languageOf(typed)];
  const shown = indexes[lang];
  if (!matched || !shown) throw new Error('A search index has not been loaded');

  const wants = readQuery(query, matched);
  const byId = namedByIds(query, matched);
  const isId = byId.length === 1 && bare(query) === bare(matched.entries[byId[0] ?? 0]?.record.id ?? '');
  const byText = isId ? [] : [...namedTopics(wants, matched), ...ordered(query, wants, matched)];
  const entries = [...new Set([...byId, ...byText])].flatMap((position) => {
    const entry = shown.entries[position];
    return entry && (isId || passes(entry.record.facets, filters)) ? [entry] : [];
  });
  const terms = termsToMark(wants);
  return {
    results: entries.slice(0, limit).map((entry) => present(entry, terms, shown)),
    total: entries.length,
    isId,
    wasCut: [...typed].length > MAX_QUERY_LENGTH,
  };
}
