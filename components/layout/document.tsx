import type { ReactNode } from 'react';
import { storageKey } from '../../lib/browser/settings';
import type { Lang } from '../../lib/model/language';
import { href, siteData } from '../../lib/site/site-data';

// Before the first paint, so that the page doesn't flash in the other theme.
const FIRST_SCRIPT = `{const d=document.documentElement.dataset;d.script='';try{const t=localStorage['${storageKey('theme')}'];if(t=='light'||t=='dark')d.theme=t}catch{}}`;

export function Document({ lang, children }: { lang: Lang; children: ReactNode }) {
  const { assets } = siteData();
  return (
    <html lang={lang}>
      <head>
        <meta name="color-scheme" content="light dark" />
        <script data-own="" dangerouslySetInnerHTML={{ __html: FIRST_SCRIPT }} />
        <link rel="stylesheet" href={href(assets.styles)} />
        <link rel="icon" href={href('icon.svg')} type="image/svg+xml" />
      </head>
      <body className="flex min-h-dvh flex-col">{children}</body>
    </html>
  );
}
