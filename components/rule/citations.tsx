import type { Citation } from '../../lib/model/handbook';
import type { Lang } from '../../lib/model/language';
import { getSource } from '../../lib/model/queries';
import { aboutPath } from '../../lib/site/addresses';
import { href, siteData } from '../../lib/site/site-data';
import { STRINGS } from '../strings';
import { Text } from '../text';

function Line({ citation, lang, written }: { citation: Citation; lang: Lang; written: Lang }) {
  const t = STRINGS[lang];
  const { stance, section, strength, note, url } = citation;
  const source = getSource(siteData().handbook, citation.source);
  return (
    <li className="grid grid-cols-[5.25rem_1fr] gap-x-2 border-t border-line py-2">
      <span
        className={`font-semibold ${stance === 'differs' ? 'text-caution' : stance === 'agrees' ? 'text-muted' : ''}`}
      >
        {t[stance]}
      </span>
      <div className="min-w-0">
        <a href={url ?? href(`${aboutPath(lang)}#source-${source.id}`)} className="link">
          {source.name[lang]}
        </a>
        {source.year && <span className="text-muted">{t.year(source.year)}</span>}
        {t.separator}
        <Text lang={lang}>{[section, strength && t.strength(strength)].filter(Boolean).join(t.separator)}</Text>
        {note && (
          <p className="text-muted" lang={written === lang ? undefined : written}>
            <Text lang={written}>{note}</Text>
          </p>
        )}
      </div>
    </li>
  );
}

export function Citations({ citations, lang, written }: { citations: Citation[]; lang: Lang; written: Lang }) {
  if (!citations.length) return <p className="text-muted">{STRINGS[lang].ownAdvice}</p>;
  return (
    <ul className="text-sm/6">
      {citations.map((citation, index) => (
        <Line key={index} citation={citation} lang={lang} written={written} />
      ))}
    </ul>
  );
}
