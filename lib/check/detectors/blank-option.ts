import type { Detector } from '../page/detector';
import { isDisabled } from '../page/dom';
import { dropDowns, optionsOf, showsLines } from '../page/fields';
import { excerpt, tidy } from '../page/text';

const NONE_OR_ALL = /^[(（-]*\s*(none|all|any|all [a-z]+s|なし|すべて|全て|指定なし|すべての.{1,6})\s*[)）-]*$/i;

const DASHES = /^[-‐–—―ー－─ ]{2,}$/;

export const blankOption: Detector = {
  rule: 'UI-139',
  find: () =>
    dropDowns().flatMap((element) => {
      const labels = optionsOf(element)
        .filter(({ disabled }) => !disabled)
        .map(({ label }) => tidy(label));
      if (labels.length < 2 || isDisabled(element) || showsLines(element)) return [];
      if (labels.includes(''))
        return { element, en: 'The list has a blank option.', ja: 'リストに空白の選択肢があります。' };
      if (DASHES.test(labels[0] ?? ''))
        return { element, en: 'The list’s first option is only dashes.', ja: 'リストの最初の選択肢が横線だけです。' };
      // At the end of a scale, such as 10, 50, All, it is in its natural place.
      const isScale = labels.filter((label) => /\d/.test(label)).length > labels.length / 2;
      const late = labels.slice(2).find((label) => NONE_OR_ALL.test(label));
      if (!late || isScale || NONE_OR_ALL.test(labels[0] ?? '')) return [];
      return {
        element,
        en: `“${excerpt(late)}” is not the list’s first option.`,
        ja: `「${excerpt(late)}」がリストの先頭にありません。`,
      };
    }),
};
