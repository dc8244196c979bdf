import { inLanguage } from '../../lib/model/language';
import type { Lang } from '../../lib/model/language';
import { groupedTopics, rulesOf } from '../../lib/model/queries';
import { topicPath } from '../../lib/site/addresses';
import { href, siteData } from '../../lib/site/site-data';
import { STRINGS } from '../strings';

/** Every topic, with the current one's group open. */
export function Sidebar({ lang, current }: { lang: Lang; current: string }) {
  const { handbook } = siteData();
  return (
    <nav
      aria-label={STRINGS[lang].topics}
      className="sticky top-14 -ml-2 max-h-[calc(100dvh-3.5rem)] w-54 shrink-0 self-start overflow-y-auto py-5 pr-2 pl-1 text-sm/5 [scrollbar-width:thin] max-xl:hidden print:hidden [&_a]:flex [&_a]:justify-between [&_a]:gap-2 [&_a]:rounded-md [&_a]:py-1 [&_a]:pr-2 [&_a]:pl-4 [&_a]:text-muted [&_a]:-outline-offset-2 [&_a:hover]:bg-subtle [&_a[aria-current]]:bg-tint [&_a[aria-current]]:font-semibold [&_a[aria-current]]:text-accent [&_small]:text-xs/5 [&_small]:tabular-nums"
    >
      {groupedTopics(handbook).map(({ group, topics }) => (
        <details key={group.id} open={topics.some((topic) => topic.id === current)} className="open:mb-2">
          <summary className="rounded-md px-1 py-1.5 font-semibold -outline-offset-2 marker:text-edge hover:bg-subtle">
            {group.title[lang]}
          </summary>
          <ul>
            {topics.map((topic) => (
              <li key={topic.id}>
                <a href={href(topicPath(lang, topic.id))} aria-current={topic.id === current || undefined}>
                  {inLanguage(topic.text, lang).title} <small>{rulesOf(handbook, topic.id).length}</small>
                </a>
              </li>
            ))}
          </ul>
        </details>
      ))}
    </nav>
  );
}
