import type { Rule } from '../../lib/model/handbook';
import { inLanguage } from '../../lib/model/language';
import type { Lang } from '../../lib/model/language';
import { getRule } from '../../lib/model/queries';
import { rulePath } from '../../lib/site/addresses';
import { href, siteData } from '../../lib/site/site-data';
import { STRINGS } from '../strings';
import { Title } from '../text';

/** What a reader must know before citing the rule. */
export function Notices({ rule, lang }: { rule: Rule; lang: Lang }) {
  const t = STRINGS[lang];
  const successor = rule.replacedBy ? getRule(siteData().handbook, rule.replacedBy) : null;
  const successorText = successor && inLanguage(successor.text, lang);
  return (
    <>
      {!rule.text[lang] && <p className="notice">{t.untranslated}</p>}
      {rule.status === 'historical' && <p className="notice">{t.historicalNotice}</p>}
      {successor && successorText && (
        <p className="notice">
          {t.retiredNotice}{' '}
          <a href={href(rulePath(lang, successor.id))} className="link">
            {successor.id} <Title lang={successorText.lang}>{successorText.title}</Title>
          </a>
        </p>
      )}
    </>
  );
}
