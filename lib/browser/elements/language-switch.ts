import { find, isInView, topOfView } from '../page';
import { writeSetting } from '../settings';

/** Anchors that both languages have. A subheading's is made from its words. */
const SHARED = 'main :is(section, article, live-example)[id]';

/** The address's own anchor while that is in view, and otherwise the part that the reader has scrolled to. */
function currentAnchor(): string {
  const target = document.querySelector(':target');
  if (isInView(target)) return target.matches('h3, h4, h5, h6') ? (target.closest(SHARED)?.id ?? '') : target.id;
  if (scrollY < 100) return '';
  const distance = (part: Element) => Math.abs(part.getBoundingClientRect().top - topOfView());
  const parts = [...document.querySelectorAll(SHARED)].filter(isInView);
  return parts.sort((a, b) => distance(a) - distance(b))[0]?.id ?? '';
}

export class LanguageSwitch extends HTMLElement {
  connectedCallback(): void {
    const link = find<HTMLAnchorElement>(this, 'a');
    const keepPlace = () => {
      link.search = location.search;
      // A hash with a value in it is the page's state, not a place.
      link.hash = location.hash.includes('=') ? location.hash : currentAnchor();
    };
    // Also before a click, for the reader who opens the link in a new tab or copies it.
    for (const type of ['pointerdown', 'focus', 'click']) link.addEventListener(type, keepPlace);
    for (const type of ['click', 'auxclick']) link.addEventListener(type, () => writeSetting('lang', link.hreflang));
    link.search = location.search;
    link.hash = location.hash;
  }
}
