import { answerOf, checkBoxes } from '../page/choices';
import type { Detector } from '../page/detector';
import { isDisabled } from '../page/dom';
import { isSetting } from '../page/settings';
import { excerpt } from '../page/text';

const AGREEMENT = /\b(agree|consent)\b|\baccept\b.*\b(terms|policy|conditions|cookies)|同意|承諾/i;
const MARKETING =
  /newsletter|marketing|promotion|\boffers\b|mailing list|sign me up|\bshare (my|your|anonymous|usage)\b|\b(usage|diagnostic) (data|statistics)|(share|send|pass|contact|from).{0,40}third.part|\bpartners\b|メールマガジン|メルマガ|ニュースレター|(お得な|キャンペーン|セール).*(受け取|受信|希望|配信)|(第三者|提携|パートナー).*(提供|共有)|(利用状況|統計|診断データ).*(送信|送る|提供|共有)/i;
const OPTS_IN =
  /\b(send|e-?mail|receive|subscribe|sign|share|allow|keep|yes|join|add|get|like|help|contact)\b|受け取|受信|希望|購読|登録|配信|提供|共有|送/i;

/** An administrator's switch that makes other people agree. */
const ASKS_OTHERS = /\b(requir|must|ask|show|display|enable)|求め|必須|表示|させる/i;

export const preselectedConsent: Detector = {
  rule: 'UI-111',
  find: () =>
    checkBoxes()
      // A box is `:user-valid` once somebody, or a test, has clicked it.
      .filter((box) => box.matches(':checked:not(:user-valid), [aria-checked=true]:not(input)') && !isDisabled(box))
      .flatMap((element) => {
        const label = answerOf(element);
        const optsIn = MARKETING.test(label) && OPTS_IN.test(label) && !isSetting(element);
        const agrees = AGREEMENT.test(label) && !(isSetting(element) && ASKS_OTHERS.test(label));
        if (!agrees && !optsIn) return [];
        return {
          element,
          en: `“${excerpt(label)}” is checked before anybody has chosen it.`,
          ja: `「${excerpt(label)}」に最初からチェックが付いています。`,
        };
      }),
};
