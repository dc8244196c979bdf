import type { Detector } from '../page/detector';
import { isDisabled } from '../page/dom';
import { tabSets } from '../page/tabs';
import { excerpt, nameOf } from '../page/text';

export const disabledTab: Detector = {
  rule: 'UI-309',
  find: () =>
    tabSets()
      .flatMap(({ tabs }) => tabs)
      .filter((tab) => isDisabled(tab) || tab.matches('.disabled, li.disabled > *'))
      .map((element) => ({
        element,
        en: `The tab “${excerpt(nameOf(element))}” is disabled.`,
        ja: `タブ「${excerpt(nameOf(element))}」が無効になっています。`,
      })),
};
