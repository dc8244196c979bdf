import { formatComment } from '../../lib/export/comment-format';
import { reviewComment } from '../../lib/export/review-comment';
import type { Rule } from '../../lib/model/handbook';
import { otherLang } from '../../lib/model/language';
import type { Lang } from '../../lib/model/language';
import { publicUrl, shortPath } from '../../lib/site/addresses';
import { siteData } from '../../lib/site/site-data';
import { Icon } from '../icon';
import { STRINGS } from '../strings';

interface Props {
  rule: Rule;
  lang: Lang;
  /** On a page of many rules: the ID of this one's heading, which tells its buttons from the others. */
  describedBy?: string;
}

export function CopyActions({ rule, lang, describedBy }: Props) {
  const { handbook, site } = siteData();
  const t = STRINGS[lang];
  const link = publicUrl(site, shortPath(rule.id));
  const comment = (each: Lang) => JSON.stringify(reviewComment(handbook, rule, each));
  const button = { type: 'button', 'aria-describedby': describedBy } as const;
  return (
    <>
      <copy-actions data-link={link} className="flex flex-wrap items-center gap-2 print:hidden no-script:hidden">
        <button {...button} data-comment={comment(lang)} className={describedBy ? 'button' : 'button button-primary'}>
          <Icon name="copy" />
          {t.copyComment}
        </button>
        {rule.text.en && rule.text.ja && (
          <button {...button} data-comment={comment(otherLang(lang))} className="button">
            {t.copyInOther}
          </button>
        )}
        <button {...button} className="button">
          {t.copyLink}
        </button>
        <span role="status" className="text-sm" />
      </copy-actions>
      {!describedBy && (
        <noscript>
          <details>
            <summary className="link">{t.reviewComment}</summary>
            <pre className="mt-2 rounded-md bg-subtle p-3 text-sm whitespace-pre-wrap select-all">
              {formatComment(reviewComment(handbook, rule, lang), link)}
            </pre>
          </details>
        </noscript>
      )}
    </>
  );
}
