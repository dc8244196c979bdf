import { groupElementOf, picksRows, radioGroups, textAfter } from '../page/choices';
import type { Choices } from '../page/choices';
import { BUTTON } from '../page/controls';
import type { Detector } from '../page/detector';
import { visibleLabelOf } from '../page/fields';
import { FIELD, rendered, visible } from '../page/survey';
import { textOf } from '../page/text';

const MAX_RADIOS = 7;

/** A scale of numbers, or swatches without words, is seen at a glance however long it is. */
const isScale = (radios: Choices) =>
  radios.filter(
    (radio) => !/^\d*$/.test(visibleLabelOf(radio) || textOf(radio) || (textAfter(radio)?.data.trim() ?? '')),
  ).length <
  radios.length / 2;

/** A page that asks one question has room for more. */
const isWholePage = (radios: Choices) =>
  visible('h1').length > 0 &&
  rendered(FIELD).every((field) => radios.includes(field) || field.matches(`${BUTTON}, [type=search]`));

export const tooManyRadios: Detector = {
  rule: 'UI-122',
  find: () =>
    radioGroups()
      .filter((radios) => radios.length > MAX_RADIOS && !picksRows(radios) && !isScale(radios) && !isWholePage(radios))
      .map((radios) => ({
        element: groupElementOf(radios),
        en: `The group has ${radios.length} radio buttons.`,
        ja: `1 つのグループにラジオボタンが ${radios.length} 個あります。`,
      })),
};
