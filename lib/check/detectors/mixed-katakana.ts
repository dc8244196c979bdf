import type { Detector } from '../page/detector';
import { groupsOf } from '../page/dom';
import { excerpt, wording } from '../page/text';

const KATAKANA_WORD = /[ァ-ヶ][ァ-ヶー]{2,}/g;

/** The sounds that English -er, -or, -ar and -y end in. */
const MAY_BE_LONG = /[アカガサザタダナバパマヤャラワァィリジ]$/;

/** Shorter words often differ in meaning with the mark, as カラ and カラー do. */
const MIN_LENGTH = 3;
const MAX_LENGTH = 12;

/** The last parts of a word, so that メールサーバ is compared with サーバー. */
const endingsOf = (word: string) =>
  Array.from({ length: Math.min(word.length, MAX_LENGTH) - MIN_LENGTH + 1 }, (_, index) =>
    word.slice(-MIN_LENGTH - index),
  );

export const mixedKatakana: Detector = {
  rule: 'UI-644',
  find() {
    const uses = wording().flatMap(({ element, text }) =>
      (text.match(KATAKANA_WORD) ?? []).map((word) => ({ element, word })),
    );
    const words = new Set(uses.map(({ word }) => word));
    const longEndings = new Set([...words].filter((word) => word.endsWith('ー')).flatMap(endingsOf));

    function otherSpellingOf(word: string): string | undefined {
      if (!MAY_BE_LONG.test(word)) return undefined;
      if (longEndings.has(`${word}ー`)) return `${word}ー`;
      return endingsOf(word)
        .map((ending) => `${ending}ー`)
        .find((long) => words.has(long));
    }

    return groupsOf(uses, ({ word }) => word).flatMap(([{ element, word }]) => {
      const other = otherSpellingOf(word);
      if (!other) return [];
      return {
        element,
        en: `The page has both “${excerpt(word)}” and “${excerpt(other)}”.`,
        ja: `同じページに「${excerpt(word)}」と「${excerpt(other)}」の表記が混在しています。`,
      };
    });
  },
};
