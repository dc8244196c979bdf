import { BUTTON, HEADING } from '../page/controls';
import type { Detector } from '../page/detector';
import { closest } from '../page/dom';
import { excerpt, wording } from '../page/text';
import type { Passage } from '../page/text';

const SPACED_LETTERS = /(?<![\p{L}\d])(?:[A-Za-z][ \u00a0\u3000]{1,3}){3,}[A-Za-z](?![\p{L}\d])/u;
const SPACED_JAPANESE =
  /(?<![\p{L}\d][ \u3000]?)(?:[一-龠ぁ-んァ-ヶー][ \u00a0\u3000]{1,4})+[一-龠ぁ-んァ-ヶー](?![ \u3000]?[\p{L}\d])/u;

/** Stars are a rating, asterisks or dots by themselves a mask, and symbols that touch a letter part of a code. */
const LINE =
  /(?<![\w"=~-])([-=_~＝－─━〜～■□◆◇])\1{4,}(?![\w=~-])|[*＊]{12,}|(?:[-=*] ){5,}|^\s*([=＝*＊■◆]{3,}) ?\p{L}[^\n]*\2\s*$/u;

const MAX_TITLE = 30;

/** An index of initials, or the days of the week. */
const SEQUENCE = /A\s+B\s+C|S\s+M\s+T|M\s+T\s+W|月\s+火|あ\s+[いか]\s+[うさ]/i;

function spacedWordIn({ element, text }: Passage): string | undefined {
  const [word] = SPACED_LETTERS.exec(text) ?? SPACED_JAPANESE.exec(text) ?? [];
  if (!word || SEQUENCE.test(word)) return undefined;
  // Two characters with a space between may be a person's name, unless they label something.
  const isLabel = closest(element, `label, legend, th, dt, caption, ${BUTTON}, ${HEADING}`) && word === text.trim();
  return word.replace(/\s/g, '').length > 2 || isLabel ? word : undefined;
}

export const drawingWithText: Detector = {
  rule: 'UI-767',
  find: () =>
    wording().flatMap((passage) => {
      const { element, text } = passage;
      const word = spacedWordIn(passage);
      // Amid a long text, symbols are more likely quoted than drawn.
      const [line] = (text.replace(/[^\p{L}]/gu, '').length <= MAX_TITLE && LINE.exec(text)) || [];
      if ((!word && !line) || closest(element, '[aria-hidden=true], [role=img]')) return [];
      return word
        ? {
            element,
            en: `“${excerpt(word)}” is spread out with spaces.`,
            ja: `「${excerpt(word)}」の字間を空白文字で空けています。`,
          }
        : {
            element,
            en: `“${excerpt(line ?? '')}” draws a line with symbols.`,
            ja: `「${excerpt(line ?? '')}」のように、記号を並べて線を描いています。`,
          };
    }),
};
