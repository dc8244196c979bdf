import type { Detector } from '../page/detector';
import { groupsOf } from '../page/dom';
import { columnAround } from '../page/tables';
import { wording } from '../page/text';

const NUMERIC_DATE = /(?<![\w/.:#-])(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d{2})(?![\w/-]|\.\d)/g;

function isAmbiguous([, first = '', separator, second = '', last = '']: string[]): boolean {
  const [a, b] = [Number(first), Number(second)];
  if (!a || !b || b > 31 || (a > 31 && last.length === 4)) return false;
  // With dots or hyphens, anything but three padded parts is more likely a version or a code.
  if (
    separator !== '/' &&
    last.length === 2 &&
    !(first.length === 2 && second.length === 2 && /^0/m.test(`${first}\n${second}`))
  )
    return false;
  if (last.length === 4) return /^(19|20)/.test(last) && a <= 12 && b <= 12 && a !== b;
  return Math.min(a, b) <= 12 && a <= 31 && (Number(last) <= 31 || Math.max(a, b) <= 12);
}

/** An example of what to type, or a page that spells the order out. */
const EXPLAINED =
  /\b(dd?[/.-]mm?|mm?[/.-]dd?)\b|for example|e\.g\.|例[:：）)]|\bversion\b|\bsort code\b|平成|令和|昭和/i;

export const ambiguousDate: Detector = {
  rule: 'UI-690',
  find() {
    const dates = wording().flatMap(({ element, text }) => {
      const date = [...text.matchAll(NUMERIC_DATE)].find(isAmbiguous)?.[0];
      const column = date ? columnAround(element) : undefined;
      return date && !EXPLAINED.test(`${text} ${column?.title}`) ? [{ element, date, column }] : [];
    });
    // A column has one format, and so one fault.
    return groupsOf(dates, ({ element, column }) => column ?? element).map(([{ element, date }]) => ({
      element,
      en: `“${date}” can be read as more than one date.`,
      ja: `「${date}」は、年・月・日の順序を取り違えるおそれがあります。`,
    }));
  },
};
