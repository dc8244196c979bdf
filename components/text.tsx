import { jaModel, Parser } from 'budoux';
import { Fragment } from 'react';
import { splitJapanese } from '../lib/model/language';
import type { Lang } from '../lib/model/language';

const parser = new Parser(jaModel);

/** Kept, since a title stands on several pages. */
const parsed = new Map<string, string[]>();

function phrasesOf(title: string): string[] {
  const phrases = parsed.get(title) ?? parser.parse(title);
  parsed.set(title, phrases);
  return phrases;
}

interface TextProps {
  children: string;
  lang: Lang;
}

/** Plain text. Japanese within English is marked, or a browser may draw it with Chinese glyphs. */
export function Text({ children, lang }: TextProps) {
  if (lang === 'ja') return children;
  return splitJapanese(children).map((run, index) =>
    index % 2 ? (
      <span key={index} lang="ja">
        {run}
      </span>
    ) : (
      run
    ),
  );
}

/** A title, in the language that it was written in. Japanese breaks between phrases. */
export function Title({ children, lang }: TextProps) {
  if (lang === 'en') {
    return (
      <span lang="en">
        <Text lang={lang}>{children}</Text>
      </span>
    );
  }
  return (
    <span lang="ja" className="phrases">
      {phrasesOf(children).map((phrase, index) => (
        <Fragment key={index}>
          {index > 0 && <wbr />}
          {phrase}
        </Fragment>
      ))}
    </span>
  );
}
