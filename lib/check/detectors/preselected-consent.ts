import { answerOf, checkBoxes } from '../page/choices';
import { DIALOG } from '../page/controls';
import type { Detector } from '../page/detector';
import { closest, isDisabled } from '../page/dom';
import { visibleIn } from '../page/survey';
import { excerpt, textOf } from '../page/text';

const AGREEMENT = /\b(agree|consent)\b|\baccept\b.*\b(terms|policy|conditions|cookies)|同意|承諾/i;
const MARKETING =
  /newsletter|marketing|promotion|\boffers\b|mailing list|sign me up|\bshare (my|your|anonymous|usage)\b|\b(usage|diagnostic) (data|statistics)|third.part|\bpartners\b|メールマガジン|メルマガ|ニュースレター|(お得な|キャンペーン|セール).*(受け取|受信|希望|配信)|(第三者|提携|パートナー).*(提供|共有)|(利用状況|統計|診断データ).*(送信|送る|提供|共有)/i;
const OPTS_IN =
  /\b(send|e-?mail|receive|subscribe|sign|share|allow|keep|yes|join|add|get|like|help|contact)\b|受け取|受信|希望|購読|登録|配信|提供|共有|送/i;

/** On a settings page, a checked box shows what was chosen earlier. */
function isReviewing(box: Element): boolean {
  const place = closest(box, DIALOG) ?? document.body;
  const titles = visibleIn(place, `h1, h2, legend, ${DIALOG} > header`).slice(0, 3).map(textOf);
  return /settings|preferences|options|\bedit\b|設定|編集|変更/i.test(titles.join(' '));
}

export const preselectedConsent: Detector = {
  rule: 'UI-111',
  find: () =>
    checkBoxes()
      // A box is `:user-valid` once somebody, or a test, has clicked it.
      .filter((box) => box.matches(':checked:not(:user-valid), [aria-checked=true]:not(input)') && !isDisabled(box))
      .flatMap((element) => {
        const label = answerOf(element);
        const optsIn = MARKETING.test(label) && OPTS_IN.test(label) && !isReviewing(element);
        if (!AGREEMENT.test(label) && !optsIn) return [];
        return {
          element,
          en: `“${excerpt(label)}” is checked before anybody has chosen it.`,
          ja: `「${excerpt(label)}」に最初からチェックが付いています。`,
        };
      }),
};
