import type { Root } from 'hast';
import type { Lang, Localized } from './language';

export const LEVELS = ['must', 'should', 'may'] as const;
export const STATUSES = ['current', 'historical', 'retired'] as const;
export const PLATFORMS = ['web', 'windows'] as const;
export const DOMAINS = ['clinical'] as const;
export const STANCES = ['agrees', 'stricter', 'narrower', 'differs'] as const;
export const EXAMPLE_KINDS = ['bad', 'acceptable', 'good'] as const;
export const PROSE_SECTIONS = ['exceptions', 'how-to-check', 'background'] as const;

export type Level = (typeof LEVELS)[number];
export type Status = (typeof STATUSES)[number];
export type Platform = (typeof PLATFORMS)[number];
export type Domain = (typeof DOMAINS)[number];
export type Stance = (typeof STANCES)[number];
export type ExampleKind = (typeof EXAMPLE_KINDS)[number];
export type ProseSection = (typeof PROSE_SECTIONS)[number];

/** A section's heading in a file and on the page. Its key is its anchor. */
export const SECTION_HEADINGS: Record<ExampleKind | ProseSection, Record<Lang, string>> = {
  bad: { en: 'Bad', ja: '悪い例' },
  acceptable: { en: 'Acceptable', ja: '許容例' },
  good: { en: 'Good', ja: '良い例' },
  exceptions: { en: 'Exceptions', ja: '例外' },
  'how-to-check': { en: 'How to check', ja: '確認方法' },
  background: { en: 'Background', ja: '解説' },
};

export const ALTERNATIVES_HEADING: Record<Lang, string> = {
  en: 'When to use something else',
  ja: 'ほかの方法が向く場合',
};

/**
 * Compiled Markdown. A link within the handbook has no `href`, which depends on the page that shows
 * it, but `dataRule` or `dataTopic`, perhaps `dataAnchor`, and `dataBare` if it was a bare ID.
 */
export interface Prose {
  tree: Root;
  text: string;
}

export interface Example {
  kind: ExampleKind;
  /** `bad`, `bad-2` and so on: its anchor and its file's name. */
  name: string;
  caption: Prose;
  /** Null where the rule says in words what to look for. */
  html: string | null;
  /** What the caption asks the reader to do. */
  steps: Step[];
  /** Not fitting a narrow frame is the point. */
  wide: boolean;
  /** In pixels, as last measured. */
  height: number | null;
}

export type LiveExample = Example & { html: string };

export const STEP_ACTIONS = [
  'click',
  'dblclick',
  'rightclick',
  'ctrlclick',
  'shiftclick',
  'hover',
  'focus',
  'press',
  'type',
  'paste',
  'compose',
  'select',
  'drag',
  'hold',
  'drop',
  'clickat',
  'wheel',
  'wait',
] as const;

export interface Step {
  action: (typeof STEP_ACTIONS)[number];
  argument: string;
}

export interface Citation {
  source: string;
  section: string;
  stance: Stance;
  strength: string | null;
  note: string | null;
  url: string | null;
}

export interface RuleText {
  lang: Lang;
  title: string;
  summary: Prose;
  symptoms: string[];
  citations: Citation[];
  examples: Example[];
  sections: Partial<Record<ProseSection, Prose>>;
}

export interface Rule {
  id: string;
  topic: string;
  also: string[];
  level: Level;
  status: Status;
  replacedBy: string | null;
  applies: Platform[];
  domain: Domain | null;
  /** In both directions. */
  related: string[];
  /** The language whose file holds the facts. */
  factsLang: Lang;
  text: Localized<RuleText>;
}

export interface TopicText {
  lang: Lang;
  title: string;
  names: string[];
  summary: Prose | null;
  introduction: Prose | null;
  alternatives: Prose | null;
}

export interface Topic {
  id: string;
  group: string;
  drawing: Root | null;
  text: Localized<TopicText>;
}

export interface Group {
  id: string;
  title: Record<Lang, string>;
}

export interface Source {
  id: string;
  kind: 'present-day' | 'earlier' | 'manual';
  /** The document's own title. */
  title: Record<Lang, string>;
  /** What a citation calls it. */
  name: Record<Lang, string>;
  publisher: Localized<string>;
  year: string | null;
  url: string | null;
  about: Localized<string>;
}

/** Everything that the content says: validated, cross-linked and plain enough for JSON. */
export interface Handbook {
  readonly groups: readonly Group[];
  readonly topics: readonly Topic[];
  readonly sources: readonly Source[];
  readonly rules: readonly Rule[];
  /** Words and phrases that mean the same to a searcher. */
  readonly synonyms: readonly (readonly string[])[];
  /** Images that prose shows, in base64, by their name on the site. */
  readonly images: Readonly<Record<string, string>>;
}
