import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import xml from 'highlight.js/lib/languages/xml';
import { createLowlight } from 'lowlight';
import { renderTree } from '../prose';

const highlighter = createLowlight({ xml, css, javascript });

export function SourceCode({ html }: { html: string }) {
  return (
    <pre className="border-t border-line bg-page p-3 text-[0.8125rem]/5 whitespace-pre-wrap wrap-anywhere">
      <code translate="no">{renderTree(highlighter.highlight('xml', html))}</code>
    </pre>
  );
}
