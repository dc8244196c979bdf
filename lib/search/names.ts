import { fold } from './fold';
import type { SearchRecord } from './records';
import type { TextIndex } from './text-index';
import type { Token } from './tokenize';

const ID_LIKE = /[a-z][a-z\d]*?[ \-ー_]?\d+(?![\d.:])/g;

/** Besides topics, what is asked for by its name. */
const NAMED: SearchRecord['kind'][] = ['term', 'source'];

const AFTER_TOPICS = 1000;

const idKey = (text: string) => fold(text).replace(/[\s\-ー_#]/g, '');

/** The same for every way of writing a name: “Check boxes”, “checkbox”. */
function nameKey(tokens: Token[]): string {
  const words = tokens.filter(({ kind }) => ['word', 'filler', 'loanword', 'kanji'].includes(kind));
  const joined = tokens.find((token) => !words.includes(token) && !token.term.startsWith('='));
  return words.length === 2 && words[0]?.kind === 'word' && joined
    ? joined.term
    : words.map(({ term }) => term).join('');
}

const directories = new WeakMap<TextIndex, { rules: Map<string, number>; topics: Map<string, number[]> }>();

function directoryOf(index: TextIndex) {
  const known = directories.get(index);
  if (known) return known;
  const rules = new Map<string, number>();
  const names = index.entries.flatMap(({ record: { kind, id, title, aliases } }, position) => {
    if (kind === 'rule') rules.set(idKey(id), position);
    const isTopic = kind === 'topic';
    const own = isTopic
      ? [title, id, ...title.split(/,| and |と|・|、/), ...aliases]
      : NAMED.includes(kind)
        ? [title, ...aliases]
        : [];
    return own.map((name, order) => ({
      key: nameKey(index.analyze(fold(name))),
      order: order + (isTopic ? 0 : AFTER_TOPICS),
      position,
    }));
  });
  // A topic with the name as its title comes before one with it as another name, and both before a term.
  const topics = new Map<string, number[]>();
  for (const { key, order, position } of names.sort((a, b) => a.order - b.order))
    if (key && (order < AFTER_TOPICS || !topics.has(key) || order === AFTER_TOPICS))
      topics.set(key, [...(topics.get(key) ?? []), position]);
  directories.set(index, { rules, topics });
  return { rules, topics };
}

/** The rules whose IDs the query has, and whether it has nothing else. */
export function rulesNamed(query: string, index: TextIndex): { positions: number[]; isId: boolean } {
  const { rules } = directoryOf(index);
  const whole = rules.get(idKey(query));
  if (whole !== undefined) return { positions: [whole], isId: true };
  return { positions: (fold(query).match(ID_LIKE) ?? []).flatMap((id) => rules.get(idKey(id)) ?? []), isId: false };
}

/** The topics, terms and sources whose title, or one of whose other names, is the whole query. */
export const pagesNamed = (query: Token[], index: TextIndex): number[] =>
  directoryOf(index).topics.get(nameKey(query)) ?? [];
