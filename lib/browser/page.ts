import type { Lang } from '../model/language';

/** From the language switch, since a translator rewrites the page's own `lang`. */
export const lang: Lang = document.querySelector('language-switch [hreflang=en]') ? 'ja' : 'en';

export function find<T extends HTMLElement = HTMLElement>(root: ParentNode, selector: string): T {
  const element = root.querySelector<T>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Where the page's content starts to show, below the header. */
export const topOfView = (): number =>
  Math.max(0, document.querySelector('header')?.getBoundingClientRect().bottom ?? 0);

export function isInView(element: Element | null): element is Element {
  const box = element?.getBoundingClientRect();
  return Boolean(box && box.bottom > topOfView() && box.top < innerHeight);
}
