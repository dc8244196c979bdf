import {
  imitatesLink,
  imitationControls,
  inlineScriptOf,
  isCommand,
  NAVIGATION_SCRIPT,
  PLAIN_LINK,
} from '../page/controls';
import type { Detector } from '../page/detector';
import { attribute, styleOf } from '../page/dom';
import { visible } from '../page/survey';
import { excerpt, wordsOf } from '../page/text';

/** A whole program in an address is there to be dragged to the bookmarks. */
const BOOKMARKLET_LENGTH = 150;

function runsScriptInstead(link: Element): boolean {
  const href = attribute(link, 'href');
  return (
    (/^javascript:/i.test(href) && href.length < BOOKMARKLET_LENGTH) ||
    (/^#?$/.test(href) && NAVIGATION_SCRIPT.test(inlineScriptOf(link)))
  );
}

/** A link that is turned off is meant to go nowhere. */
const isOff = (link: Element) => styleOf(link).pointerEvents === 'none';

export const addresslessLink: Detector = {
  rule: 'UI-205',
  find: () =>
    [
      ...imitationControls().filter(imitatesLink),
      ...visible('[role=link]:not(a[href], [aria-disabled=true], [aria-current])'),
      ...visible(PLAIN_LINK).filter((link) => runsScriptInstead(link) && !isCommand(link) && !isOff(link)),
    ].map((element) => {
      const label = excerpt(wordsOf(element));
      return {
        element,
        en: `The link${label && ` “${label}”`} has a script in place of an address. If it leads nowhere, make it a button.`,
        ja: `リンク${label && `「${label}」`}にアドレスがなく、スクリプトで動作しています。移動先がないなら、ボタンにします。`,
      };
    }),
};
