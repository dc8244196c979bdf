import { isShown } from './dom';

export type Placement = 'below' | 'beside' | 'under-center';

const EDGE = 4;
const anchors = new Map<HTMLElement, { anchor: () => DOMRect; placement: Placement }>();

/** Floats a menu, list or tooltip by its anchor. It always opens downward, since the frame grows to hold it. */
export function float(element: HTMLElement, anchor: Element | DOMRect, placement: Placement): void {
  element.classList.add('floating');
  anchors.set(element, {
    anchor: () => (anchor instanceof Element ? anchor.getBoundingClientRect() : anchor),
    placement,
  });
  placeFloating();
}

export function placeFloating(): void {
  for (const [element, { anchor, placement }] of anchors) {
    if (!element.isConnected) anchors.delete(element);
    if (!isShown(element)) continue;
    const to = anchor();
    const now = element.getBoundingClientRect();
    const wanted = { below: to.left, beside: to.right - 2, 'under-center': to.left + (to.width - now.width) / 2 }[
      placement
    ];
    const left = Math.max(EDGE, Math.min(wanted, document.documentElement.clientWidth - now.width - EDGE));
    const isSqueezed = placement === 'beside' && left < to.left + to.width / 2;
    const top = placement === 'beside' && !isSqueezed ? to.top - 5 : to.bottom + (placement === 'under-center' ? 6 : 2);
    if (Math.abs(left - now.left) < 1 && Math.abs(top - now.top) < 1) continue;
    // By the difference, since a transformed or filtered ancestor moves the origin.
    element.style.left = `${(parseFloat(element.style.left) || 0) + left - now.left}px`;
    element.style.top = `${(parseFloat(element.style.top) || 0) + top - now.top}px`;
  }
}
