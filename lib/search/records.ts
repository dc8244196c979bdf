import type { Level, Status } from '../model/handbook';
import type { Lang } from '../model/language';
import type { Facets } from './filters';
import type { Synonyms } from './synonyms';

/** One thing that can be found, in one language. */
export interface SearchRecord {
  id: string;
  kind: 'rule' | 'topic';
  title: string;
  /** A rule's symptoms, or a topic's other names. */
  aliases: string[];
  /** The title of a rule's topic. */
  context: string;
  facets: Facets;
  level?: Level;
  status?: Status;
  /** Given where the text is not in the language of its list. */
  lang?: Lang;
}

/** What is loaded first: enough to give results. */
export interface Heads {
  synonyms: Synonyms;
  records: SearchRecord[];
}

/** For each record, its summary and then its other paragraphs. */
export type Bodies = string[][];
