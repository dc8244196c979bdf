import { formatReview } from '../../export/comment-format';
import type { Remarked } from '../../export/comment-format';
import { copyFrom } from '../clipboard';
import { lang } from '../page';

const t = {
  en: { comment: 'Comment copied.', link: 'Link copied.' },
  ja: { comment: 'コメントをコピーしました。', link: 'リンクをコピーしました。' },
}[lang];

export class CopyActions extends HTMLElement {
  connectedCallback(): void {
    const link = new URL(this.dataset.link ?? '', location.href);
    for (const button of this.querySelectorAll<HTMLElement>(':scope > button')) {
      button.onclick = () => {
        const findings = JSON.parse(button.dataset.comment ?? '[]') as Remarked[];
        const comment = formatReview(findings.map((each) => ({ ...each, url: new URL(each.url, link).href })));
        return copyFrom(this, comment || link.href, link, comment ? t.comment : t.link);
      };
    }
  }
}
