import { confirmations, DESTRUCTIVE, YES } from '../page/confirmations';
import type { Confirmation } from '../page/confirmations';
import type { Detector } from '../page/detector';
import { focusedElement, holds } from '../page/dom';
import { excerpt, wordsOf } from '../page/text';

const KEEPS = /^(don['’]t|do not|keep|cancel|no\b)|ない$|やめる|キャンセル/i;
/** Calling off a booking destroys it, whereas a plain Cancel is the way out. */
const CALLS_OFF =
  /^cancel (the |my |this )?(booking|reservation|order|subscription|appointment|membership|plan)$|(予約|注文|契約|申請|申し?込み?)を(取り消す|キャンセル(する)?)$/i;
const REVERSIBLE =
  /\btrash\b|recycle bin|can (undo|restore)|can be (undone|restored)|ごみ箱に|ゴミ箱に|元に戻せます|復元できます/i;

/** The button that Enter presses as the dialog opens. */
function defaultOf({ element, buttons }: Confirmation): Element | undefined {
  const asked = element.querySelector('[autofocus]');
  if (asked) return buttons.find((button) => button === asked);
  const focused = focusedElement();
  if (focused && holds(element, focused)) return buttons.find((button) => button === focused);
  const submits = buttons.filter(
    (button) => (button as HTMLButtonElement).form && (button as HTMLButtonElement).type === 'submit',
  );
  return submits.length === 1 && submits[0] === buttons[0] ? submits[0] : undefined;
}

export const destructiveDefault: Detector = {
  rule: 'UI-253',
  find: () =>
    confirmations().flatMap((confirmation) => {
      const { text } = confirmation;
      const element = defaultOf(confirmation);
      const label = element ? wordsOf(element) : '';
      const destroys =
        YES.test(label) || CALLS_OFF.test(label)
          ? DESTRUCTIVE.test(text)
          : DESTRUCTIVE.test(label) && !KEEPS.test(label);
      if (!element || !destroys || (REVERSIBLE.test(text) && !/permanent|empty|完全に|空に/i.test(text))) return [];
      return {
        element,
        en: `Enter presses the destructive answer, “${excerpt(label)}”.`,
        ja: `Enter キーで、取り消せない操作の「${excerpt(label)}」が実行されます。`,
      };
    }),
};
