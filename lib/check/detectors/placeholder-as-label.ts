import { GROUP } from '../page/choices';
import { BUTTON, HEADING } from '../page/controls';
import type { Detector } from '../page/detector';
import { attribute, closest, isTransparent, lineageOf, memo } from '../page/dom';
import { captionOf, codeNameOf, isInDataRow, TEXT_FIELD, visibleLabelOf } from '../page/fields';
import { boxOf, onOneLine } from '../page/geometry';
import { FIELD, neighborOf, visible, visibleIn } from '../page/survey';
import { blockOf, excerpt, holderOf, textOf, textsIn } from '../page/text';

const MAX_LABEL = 30;
const SAMPLE = /^(e\.g\.|for example|例)|^[\w.-]+@\w/i;

const isSearchBox = (field: Element) =>
  closest(field, '[type=search], search, [role=search], [role=searchbox]') ||
  /search|\bfind\b|filter|keyword|\bquery|キーワード|検索|絞り込|探す/i.test(
    `${attribute(field, 'placeholder')} ${attribute(field, 'aria-label')} ${codeNameOf(field)}`,
  );

/** A heading that shares its box with one field and nothing else, not even a button, is that field's title, unless it is the page's. */
function headsOnly(field: Element, caption: Text): boolean {
  const box = closest(holderOf(caption), HEADING)?.parentElement;
  return Boolean(
    box?.contains(field) &&
    !box.matches('body, main, [role=main]') &&
    visibleIn(box, `${FIELD}, ${BUTTON}`).length === 1 &&
    textsIn(box).length === 1,
  );
}

/** A label that merely isn't tied to its field is for UI-481. */
function hasLooseLabel(field: Element): boolean {
  const caption = captionOf(field);
  if (!caption || closest(holderOf(caption), `a, ${BUTTON}`)) return false;
  if (headsOnly(field, caption)) return true;
  // A title labels a field that is alone in its group, or whose placeholder is only a sample answer.
  if (closest(holderOf(caption), `${HEADING}, legend, header`))
    return closest(field, GROUP)?.querySelectorAll(FIELD).length === 1 || SAMPLE.test(attribute(field, 'placeholder'));
  if (closest(holderOf(caption), 'label, th, dt')) return true;
  const words = textOf(blockOf(caption));
  const isBeside = onOneLine(boxOf(caption), boxOf(field));
  return (
    /\p{L}/u.test(caption.data) &&
    (isBeside || (words.length <= MAX_LABEL && words.split(' ').length < 5 && !/[.。!！]$/.test(words)))
  );
}

const fieldCountOf = memo((box: Element) => visibleIn(box, `:is(${FIELD}):not(${BUTTON})`).length);

/** In a box that it shares with no other field, a label may come after the field, or far to its left. */
function hasLabelInRow(field: Element): boolean {
  const row = lineageOf(field, 5).findLast((box) => fieldCountOf(box) === 1 && !box.matches('form, body'));
  return textsIn(row ?? field).some(
    (text) =>
      /\p{L}/u.test(text.data) &&
      !closest(holderOf(text), `a, ${BUTTON}`) &&
      (closest(holderOf(text), 'label, th, dt') ??
        (onOneLine(boxOf(text), boxOf(field)) && boxOf(text).left < boxOf(field).right)),
  );
}

/** A floating label is drawn in place of a placeholder that can't be seen. */
function showsPlaceholder(field: Element): boolean {
  const { color, opacity } = getComputedStyle(field, '::placeholder');
  return /\p{L}/u.test(attribute(field, 'placeholder')) && !isTransparent(color) && opacity !== '0';
}

const squeezed = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** The placeholder only repeats the title before it, which stays when the placeholder goes. */
function repeatsTitle(field: Element): boolean {
  const before = neighborOf(field, -1);
  const title = before instanceof Text ? squeezed(before.data) : '';
  return title.length > 1 && squeezed(attribute(field, 'placeholder')).includes(title);
}

export const placeholderAsLabel: Detector = {
  rule: 'UI-460',
  find: () =>
    visible(`:is(${TEXT_FIELD})[placeholder]`)
      .filter((field) => showsPlaceholder(field) && !visibleLabelOf(field) && !hasLabelInRow(field))
      .filter((field) => !isSearchBox(field) && !isInDataRow(field) && !hasLooseLabel(field) && !repeatsTitle(field))
      .map((element) => {
        const placeholder = excerpt(attribute(element, 'placeholder'));
        return {
          element,
          en: `The placeholder “${placeholder}” is the field’s only visible label.`,
          ja: `入力欄のラベルがなく、プレースホルダー「${placeholder}」だけが表示されています。`,
        };
      }),
};
