import type { Reference } from '../../lib/model/articles';
import { inLanguage } from '../../lib/model/language';
import type { Lang } from '../../lib/model/language';
import { JumpLinks } from '../jump-links';
import { Prose } from '../prose';
import { Section } from '../section';
import { ArticleFrame, Grounds } from './frame';
import { ARTICLE_STRINGS } from './strings';

export function ReferencePage({ reference, lang }: { reference: Reference; lang: Lang }) {
  const { lang: written, tables } = inLanguage(reference.text, lang);
  return (
    <ArticleFrame article={reference} lang={lang} className="max-w-3xl">
      <JumpLinks label={ARTICLE_STRINGS[lang].onThisPage} links={tables} />
      <div className="mt-8 space-y-12">
        {tables.map((table) => (
          <Section key={table.id} id={table.id} title={table.title}>
            <Prose prose={table.prose} lang={lang} written={written} className="mb-3" />
            <Grounds part={table} lang={lang} written={written} />
          </Section>
        ))}
      </div>
    </ArticleFrame>
  );
}
