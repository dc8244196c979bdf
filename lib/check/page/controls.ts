import { LISTENS_EVENT } from '../protocol';
import { attribute, closest, descendantsOf, isTransparent, lineageOf, once, parentOf, styleOf } from './dom';
import { boxOf } from './geometry';
import { visible } from './survey';
import { textOf, wordsOf } from './text';

export const BUTTON = 'button, input:is([type=submit], [type=button], [type=reset], [type=image]), [role=button]';
export const LINK = 'a[href]:not([role]), [role=link]';
/** Leaves out a link that is turned off, and one that is only a part of a widget. */
export const PLAIN_LINK =
  'a[href]:not([role], [tabindex="-1"], [disabled], [aria-disabled=true], .disabled, .disabled > *)';
export const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';
export const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';

const WIDGET_ROLES =
  'button link checkbox radio switch tab menuitem menuitemcheckbox menuitemradio option treeitem slider spinbutton combobox textbox searchbox listbox tree grid treegrid application';

export const CONTROL = [
  'a[href], button, input, select, textarea, summary, label, audio, video, [contenteditable]',
  ...WIDGET_ROLES.split(' ').map((role) => `[role=${role}]`),
].join();

/** Whether the element itself listens. A listener on an ancestor can't be traced to it. */
export const listensTo = (element: EventTarget, ...types: string[]): boolean =>
  types.some((type) => Reflect.get(element, `on${type}`)) ||
  !element.dispatchEvent(new CustomEvent(LISTENS_EVENT, { detail: types.join(' '), cancelable: true, composed: true }));

/** The script that is written in a control's markup. */
export function inlineScriptOf(element: Element): string {
  const href = attribute(element, 'href');
  return `${attribute(element, 'onclick')};${/^javascript:/i.test(href) ? href : ''}`;
}

export const NAVIGATION_SCRIPT = /location(\.href)?\s*=[^=]|location\.(assign|replace)\(|window\.open\(/;

/** A label that commands a change of data. */
export const ACTION_WORDS =
  /^(delete|remove|erase|discard|save|submit|send|approve|reject|apply(?! (for|now|to|online)\b)|publish|unpublish|unsubscribe|duplicate|revoke|deactivate|mark (all )?as|add to|cancel (?!and\b)\w+|archive \w+|place order|(un|de)?(check|select) all)\b|(削除|消去|破棄|保存|送信|承認|却下|適用|複製|解除|に追加)(する)?$|(取り消す|(登録|更新|公開|確定|注文|キャンセル|解約)する|に入れる|既読にする)$/i;

export function looksLikeButton(element: Element): boolean {
  const { borderLeftWidth, borderBottomWidth, backgroundColor, backgroundImage } = styleOf(element);
  const isFramed = borderLeftWidth !== '0px' && borderBottomWidth !== '0px';
  return isFramed || !isTransparent(backgroundColor) || backgroundImage.includes('gradient');
}

/** A status or a menu may listen for clicks, and doesn't claim to be a button. */
const HAS_OTHER_ROLE = '[role]:not([role=none], [role=presentation], [role=img])';

const MAX_LABEL = 50;
const MAX_HEIGHT = 64;

/** Small things that answer a click, although the browser takes them for plain text or a picture. */
export const imitationControls = once(() => {
  const all = visible('div, span, p, li, a:not([href]), img, i, svg, u, b, strong').filter(
    (element) =>
      boxOf(element).height <= MAX_HEIGHT &&
      !element.matches(`${CONTROL}, ${HAS_OTHER_ROLE}, [aria-hidden=true]`) &&
      listensTo(element, 'click') &&
      !/move|grab|resize/.test(styleOf(element).cursor) &&
      textOf(element).length <= MAX_LABEL &&
      !closest(parentOf(element), CONTROL) &&
      !descendantsOf(element).some((inner) => inner.matches(CONTROL)),
  );
  // An icon and the box around it may both listen, and are one control.
  const known = new Set<Element>(all);
  return all.filter((element) => !lineageOf(parentOf(element), 3).some((outer) => known.has(outer)));
});

export const opensSomething = (control: Element): boolean =>
  control.matches('[aria-expanded], [aria-haspopup], li > :has(+ ul)') ||
  ['data-toggle', 'data-bs-toggle'].some(
    (name) => control.hasAttribute(name) && attribute(control, name) !== 'tooltip',
  );

/** A linked picture with no script behind it, such as a portrait, only lacks its address. */
const isIdlePicture = (link: Element) =>
  link.querySelector('img') !== null &&
  /^javascript:\s*(void\s*\(?0\)?)?;?$/i.test(attribute(link, 'href')) &&
  !listensTo(link, 'click');

/** Words that name no place, even if they change no data. */
const COMMAND_WORDS =
  /^(reset|clear|toggle|hide|expand|collapse|refresh|reload|undo|retry|close|print|copy)\b|(する|閉じる|クリア|リセット|コピー|印刷)$/i;

export const namesCommand = (words: string) => ACTION_WORDS.test(words) || COMMAND_WORDS.test(words);

/** Whether a link is evidently a command: it is named for one, or has no address and looks or acts like a button. */
export function isCommand(link: Element): boolean {
  if (closest(link, '[class*=pagination], [class*=pager]')) return false;
  const isIcon = !textOf(link) && !isIdlePicture(link);
  const isTool = isIcon || closest(link, '[role=toolbar], [class*=toolbar]') !== null;
  const goesNowhere = /^javascript:/i.test(attribute(link, 'href')) && !NAVIGATION_SCRIPT.test(inlineScriptOf(link));
  const isButton = isTool || opensSomething(link) || looksLikeButton(link) || /\.submit\(/.test(inlineScriptOf(link));
  return ACTION_WORDS.test(wordsOf(link)) || (goesNowhere && (isButton || namesCommand(wordsOf(link))));
}

const TAB = ':is([class^=tab-], [class*=" tab-"], .tab, [data-tab]), :is(.tabs, .tab-bar, .nav-tabs) *';

/** Whether an imitation control stands in for a link, and not for a button. */
export function imitatesLink(element: Element): boolean {
  if (NAVIGATION_SCRIPT.test(inlineScriptOf(element)) || element.matches('[data-href], [data-url]')) return true;
  const isDrawnAsLink = element.localName === 'a' || styleOf(element).textDecorationLine.includes('underline');
  return (
    isDrawnAsLink &&
    !opensSomething(element) &&
    !looksLikeButton(element) &&
    textOf(element) !== '' &&
    !element.matches(TAB) &&
    !namesCommand(textOf(element))
  );
}
