import { JAPANESE } from '../model/language';
import { fold, foldKatakana } from './fold';
import { tokenize } from './tokenize';
import type { Token } from './tokenize';

/** Each list holds words and phrases, in either language, that mean the same to a searcher. */
export type Synonyms = readonly (readonly string[])[];

export type Analyzer = (folded: string) => Token[];

interface Phrase<Key> {
  key: Key;
  concept: string;
}

const isWord = (token: Token) => token.kind === 'word' || token.kind === 'filler';

function file<Key>(phrases: Map<string, Phrase<Key>[]>, first: string | undefined, phrase: Phrase<Key>): void {
  if (first) phrases.set(first, [...(phrases.get(first) ?? []), phrase]);
}

/** Matches a Japanese phrase with its loanwords in any spelling. */
function patternOf(phrase: string): RegExp {
  const source = phrase.replace(/[ァ-ヺ][ァ-ヺー]*|[^]/gu, (part) => {
    if (!/^[ァ-ヺ]/.test(part)) return part === ' ' ? ' ?' : part.replace(/[^\p{L}\p{N}]/u, '\\$&');
    const spelled = [...foldKatakana(part)].map(
      (kana) => ({ ア: '[アァ]', イ: '[イィ]', ウ: '[ウゥ]', エ: '[エェ]', オ: '[オォ]' })[kana] ?? kana,
    );
    // A short loanword inside a longer one is an accident: タブ is not part of タブレット.
    const [before, after] = part.length < 4 ? ['(?<![ァ-ー])', '(?![ァ-ー])'] : ['', ''];
    return `${before}${spelled.join('(?:ー|(?<=[ェケセテネヘメレゲゼデベペ])イ)?')}ー?${after}`;
  });
  return new RegExp(source, 'y');
}

/** A phrase within a longer one means something else: “radio button” says nothing of buttons. */
function outermost(concepts: Token[]): Token[] {
  const isWithin = (inner: Token, outer: Token) =>
    outer.start <= inner.start && outer.end >= inner.end && outer.end - outer.start > inner.end - inner.start;
  return concepts.filter((concept) => !concepts.some((other) => isWithin(concept, other)));
}

/** The tokenizer, with a concept token added wherever a synonym stands. */
export function analyzerFor(synonyms: Synonyms): Analyzer {
  const english = new Map<string, Phrase<string[]>[]>();
  const japanese = new Map<string, Phrase<RegExp>[]>();
  synonyms.forEach((phrases, index) => {
    const concept = `=${index}`;
    for (const text of phrases.map(fold)) {
      const terms = tokenize(text)
        .filter(isWord)
        .map((token) => token.term);
      if (JAPANESE.test(text)) file(japanese, text[0], { key: patternOf(text), concept });
      else file(english, terms[0], { key: terms, concept });
    }
  });

  return (text) => {
    const tokens = tokenize(text);
    const concepts: Token[] = [];
    const words = tokens.filter(isWord);
    words.forEach(({ term, start }, index) => {
      for (const { key, concept } of english.get(term) ?? []) {
        const last = words[index + key.length - 1];
        if (last && key.every((part, offset) => words[index + offset]?.term === part))
          concepts.push({ term: concept, kind: 'concept', start, end: last.end });
      }
    });
    for (let start = JAPANESE.test(text) ? 0 : text.length; start < text.length; start++) {
      for (const { key, concept } of japanese.get(text[start] ?? '') ?? []) {
        key.lastIndex = start;
        if (key.test(text)) concepts.push({ term: concept, kind: 'concept', start, end: key.lastIndex });
      }
    }
    return [...tokens, ...outermost(concepts)];
  };
}
