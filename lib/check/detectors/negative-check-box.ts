import { answerOf, checkBoxes } from '../page/choices';
import type { Detector } from '../page/detector';
import { excerpt } from '../page/text';

const NEGATIVE = [
  /^(don['’]t|do not|never|disable|disallow|deactivate|turn off|switch off|opt[- ]out|stop (sending|showing))\b/i,
  /^(please do(n['’]t| not)|I (do not|don['’]t) (want|wish))\b|\bif you (do not|don['’]t) (want|wish)\b|^un(check|tick)\b/i,
  /(しない|しません|を.+(ない|ません)|無効(にする|化|化する)|を無効|オフにする|不要(です)?)$/,
];

/** “Don't show this again”, and answers that mean “none of these”. */
const EXCUSED =
  /\bagain\b|\bknow\b|\b(any|none|neither|either) of\b|(今後|次回|再度|再び|二度と|以降|以後).*(表示|確認)しない|該当|いずれ|どれも|どちらも|ていない|ていません|回答しない/i;

export const negativeCheckBox: Detector = {
  rule: 'UI-102',
  find: () =>
    checkBoxes().flatMap((element) => {
      const label = answerOf(element);
      // Without any explanation that follows.
      const wordsAlone = label.replace(/\s*[(（].*|。.*|\.$/, '');
      if (!NEGATIVE.some((pattern) => pattern.test(wordsAlone)) || EXCUSED.test(label)) return [];
      return {
        element,
        en: `Checking “${excerpt(label)}” turns something off.`,
        ja: `「${excerpt(label)}」は、チェックを付けると何かがオフになる表現です。`,
      };
    }),
};
