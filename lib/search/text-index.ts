import { Index } from 'flexsearch';
import { fold } from './fold';
import { spansOf } from './highlight';
import type { Spans } from './highlight';
import type { Bodies, Heads, SearchRecord } from './records';
import { analyzerFor } from './synonyms';
import type { Analyzer } from './synonyms';
import { TUNING } from './tuning';

/** A term's places in a record are the bits of one small integer, so a record has this many passages at most. */
const MAX_PASSAGES = 30;

export type Field = keyof typeof TUNING.fields;

export interface Passage {
  field: Field;
  text: string;
  /** What a term in it counts for, given its field and its length. */
  weight: number;
  spans: Spans;
}

export interface Entry {
  record: SearchRecord;
  passages: Passage[];
  /** For each term, a bit for each passage that has it. */
  places: Map<string, number>;
}

/** An entry that has a term, and how much of it, by the weights of its passages. */
export interface Posting {
  position: number;
  frequency: number;
}

/** One language's records, ready to be searched. */
export interface TextIndex {
  entries: Entry[];
  analyze: Analyzer;
  find: (term: string) => Posting[];
  /** Each English word as it was written, with its term. */
  words: Map<string, string>;
  loanwords: Set<string>;
}

function passagesOf(record: SearchRecord, [summary = '', ...body]: string[]): [Field, string][] {
  const texts: [Field, string][] = [
    ['title', record.title],
    ['context', record.context],
    ['summary', summary],
    ...record.aliases.map((alias): [Field, string] => ['alias', alias]),
    ...body.map((paragraph): [Field, string] => ['body', paragraph]),
  ];
  const rest = texts.splice(MAX_PASSAGES - 1);
  if (rest.length) texts.push(['body', rest.map(([, text]) => text).join(' ')]);
  return texts;
}

/** BM25F's length normalization, field by field. */
function weigh(entries: Entry[]): void {
  const lengthOf = ({ passages }: Entry, field: string) =>
    passages.reduce((sum, passage) => sum + (passage.field === field ? passage.text.length : 0), 0);
  for (const [field, weight] of Object.entries(TUNING.fields)) {
    const lengths = entries.map((entry) => lengthOf(entry, field));
    const average = lengths.reduce((sum, length) => sum + length, 0) / lengths.filter(Boolean).length || 1;
    entries.forEach(({ passages }, position) => {
      const norm = 1 - TUNING.lengthMatters + (TUNING.lengthMatters * (lengths[position] ?? 0)) / average;
      for (const passage of passages) if (passage.field === field) passage.weight = weight / norm;
    });
  }
}

function frequencyOf(term: string, entry: Entry | undefined): number {
  let frequency = 0;
  for (let bits = entry?.places.get(term) ?? 0, bit = 0; bits; bits >>= 1, bit++) {
    if (bits & 1) frequency += entry?.passages[bit]?.weight ?? 0;
  }
  return frequency;
}

export function buildIndex({ synonyms, records }: Heads, bodies: Bodies = []): TextIndex {
  const analyze = analyzerFor(synonyms);
  // The terms are ours already: FlexSearch's own encoders would make 44px equal 4px, and パス equal バス.
  const candidates = new Index({ tokenize: 'strict', resolution: 1, encode: (terms: string) => terms.split(' ') });
  const words = new Map<string, string>();
  const loanwords = new Set<string>();

  const entries = records.map((record, position): Entry => {
    const places = new Map<string, number>();
    const passages = passagesOf(record, bodies[position] ?? []).map(([field, written], bit): Passage => {
      const text = fold(written);
      const tokens = analyze(text);
      for (const { term, kind, start, end } of tokens) {
        places.set(term, (places.get(term) ?? 0) | (1 << bit));
        if (kind === 'word') words.set(text.slice(start, end), term);
        if (kind === 'loanword') loanwords.add(term);
      }
      return { field, text: written, weight: 0, spans: spansOf(tokens) };
    });
    candidates.add(position, [...places.keys()].join(' '));
    return { record, passages, places };
  });
  weigh(entries);

  const postings = new Map<string, Posting[]>();
  const find = (term: string) => {
    const found =
      postings.get(term) ??
      (candidates.search(term, { limit: entries.length }) as number[]).map((position) => ({
        position,
        frequency: frequencyOf(term, entries[position]),
      }));
    if (found.length) postings.set(term, found);
    return found;
  };
  return { entries, analyze, words, loanwords, find };
}
