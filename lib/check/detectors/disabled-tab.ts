import type { Detector } from '../page/detector';
import { isDisabled } from '../page/dom';
import { visible } from '../page/survey';
import { excerpt, nameOf } from '../page/text';

export const disabledTab: Detector = {
  rule: 'UI-309',
  find: () =>
    visible('[role=tab]')
      .filter(isDisabled)
      .map((element) => ({
        element,
        en: `The tab “${excerpt(nameOf(element))}” is disabled.`,
        ja: `タブ「${excerpt(nameOf(element))}」が無効になっています。`,
      })),
};
