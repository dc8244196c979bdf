import { LANGUAGE_NAMES, otherLang } from '../../lib/model/language';
import type { Lang } from '../../lib/model/language';
import { aboutPath, homePath, rulesPath } from '../../lib/site/addresses';
import { href } from '../../lib/site/site-data';
import { SearchPopup } from '../search-box';
import { SITE_NAME, STRINGS } from '../strings';

interface HeaderProps {
  lang: Lang;
  pathIn: (lang: Lang) => string;
  hasSearch: boolean;
}

function MainMenu({ lang, pathIn, className }: Omit<HeaderProps, 'hasSearch'> & { className: string }) {
  const t = STRINGS[lang];
  const links = [
    [homePath(lang), t.topics],
    [rulesPath(lang), t.allRules],
    [aboutPath(lang), t.about],
  ] as const;
  return (
    <nav aria-label={t.mainMenu} className={`flex text-sm print:hidden ${className}`}>
      {links.map(([path, name]) => (
        <a
          key={path}
          href={href(path)}
          aria-current={path === pathIn(lang) ? 'page' : undefined}
          className="rounded-md px-2.5 py-1.5 whitespace-nowrap text-muted hover:bg-subtle hover:text-ink aria-[current]:font-semibold aria-[current]:text-ink"
        >
          {name}
        </a>
      ))}
    </nav>
  );
}

export function Header({ lang, pathIn, hasSearch }: HeaderProps) {
  const other = otherLang(lang);
  return (
    <>
      <header className="relative top-0 z-10 border-b border-line bg-surface print:static [@media(min-height:30rem)]:sticky">
        <a href="#main" className="button absolute top-2 left-2 z-20 not-focus:sr-only">
          {STRINGS[lang].skip}
        </a>
        <div className="group mx-auto flex h-14 max-w-[84rem] items-center gap-2 px-4 sm:gap-4 sm:px-6">
          <a
            href={href(homePath(lang))}
            lang="en"
            className="flex shrink-0 items-center gap-2 py-1 font-bold tracking-tight max-sm:group-has-[input:focus]:sr-only sm:text-lg"
          >
            <img src={href('icon.svg')} alt="" width="24" height="24" loading="lazy" className="max-sm:hidden" />
            {SITE_NAME}
          </a>
          <MainMenu lang={lang} pathIn={pathIn} className="max-md:hidden" />
          {hasSearch && <SearchPopup lang={lang} className="ml-auto max-w-[26rem] flex-1" />}
          <language-switch className={`shrink-0 print:hidden ${hasSearch ? '' : 'ml-auto'}`}>
            <a
              href={href(pathIn(other))}
              lang={other}
              hrefLang={other}
              className="-mr-2 block rounded-md px-2 py-1.5 text-sm hover:bg-subtle"
            >
              {LANGUAGE_NAMES[other]}
            </a>
          </language-switch>
        </div>
      </header>
      <MainMenu
        lang={lang}
        pathIn={pathIn}
        className="flex-wrap border-b border-line px-1.5 py-0.5 sm:px-3.5 md:hidden"
      />
    </>
  );
}
