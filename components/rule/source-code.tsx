import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import xml from 'highlight.js/lib/languages/xml';
import { createLowlight } from 'lowlight';
import { stringifyHtml } from '../../lib/markdown/parse-html';
import type { Lang } from '../../lib/model/language';
import { STRINGS } from '../strings';

const highlighter = createLowlight({ xml, css, javascript });

export function SourceCode({ html, lang }: { html: string; lang: Lang }) {
  // As one escaped string, since hundreds of React elements to an example would slow the build.
  const highlighted = stringifyHtml(highlighter.highlight('xml', html));
  return (
    <details className="border-t border-line print:hidden">
      <summary className="px-4 py-1 text-sm text-muted -outline-offset-2 hover:text-ink">
        {STRINGS[lang].showSource}
      </summary>
      <pre className="border-t border-line bg-page p-3 text-[0.8125rem]/5 whitespace-pre-wrap wrap-anywhere">
        <code translate="no" dangerouslySetInnerHTML={{ __html: highlighted }} />
      </pre>
    </details>
  );
}
