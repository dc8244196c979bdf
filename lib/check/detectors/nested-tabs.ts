import type { Detector } from '../page/detector';
import { closest, holds, lineageOf, parentOf } from '../page/dom';
import { tabSets } from '../page/tabs';

/** The tab that shows a panel stands outside it. Some pages put the role on a box around both. */
function isInPanel(list: Element): boolean {
  const panel = closest(parentOf(list), '[role=tabpanel], .tab-pane, .tab-content, .tab-panel');
  const around = panel && lineageOf(panel, 4).at(-1);
  if (!panel || !around) return false;
  return tabSets().some(({ element }) => holds(around, element) && !holds(panel, element));
}

export const nestedTabs: Detector = {
  rule: 'UI-303',
  find: () =>
    tabSets()
      .filter(({ element }) => isInPanel(element))
      .map(({ element }) => ({
        element,
        en: 'These tabs are inside the panel of another tab.',
        ja: 'タブのパネルの中に、さらにタブがあります。',
      })),
};
