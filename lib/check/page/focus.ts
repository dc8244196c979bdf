// Moving focus without disturbing the page: its scripts hear nothing unless asked, and focus goes back where it was.
import { focusedElement } from './dom';

const FOCUS_EVENTS = ['focus', 'blur', 'focusin', 'focusout'];

/** What a page's own focus handler might set off. */
const ACTIONS = ['click', 'submit'];

let isHeard = false;

export function moveFocus(element: Element, focusVisible = true): void {
  (element as HTMLElement).focus({ preventScroll: true, focusVisible } as FocusOptions);
}

/** Lets the page's scripts hear focus move, for an indicator that only they draw. */
export async function whileHeard<T>(act: () => Promise<T>): Promise<T> {
  isHeard = true;
  try {
    return await act();
  } finally {
    isHeard = false;
  }
}

/** With nothing focused, Tab goes on from whatever was focused last, so that has to be the top of the page. */
function focusNothing(): void {
  const root = document.documentElement;
  const hasOwnIndex = root.hasAttribute('tabindex');
  if (!hasOwnIndex) root.tabIndex = -1;
  moveFocus(root, false);
  (focusedElement() as HTMLElement | null)?.blur();
  if (!hasOwnIndex) root.removeAttribute('tabindex');
}

/** Gives a function that hands focus back. */
export function borrowFocus(): () => void {
  const owner = focusedElement();
  const hadRing = owner?.matches(':focus-visible');
  const selection = getSelection();
  const range =
    owner instanceof HTMLElement &&
    owner.isContentEditable &&
    selection?.rangeCount &&
    selection.getRangeAt(0).cloneRange();
  const borrowing = new AbortController();
  const options = { capture: true, signal: borrowing.signal };
  for (const type of FOCUS_EVENTS)
    addEventListener(type, (event) => isHeard || event.stopImmediatePropagation(), options);
  for (const type of ACTIONS) {
    addEventListener(
      type,
      (event) => {
        if (!isHeard) return;
        event.preventDefault();
        event.stopImmediatePropagation();
      },
      options,
    );
  }
  return () => {
    if (owner && owner !== document.body) moveFocus(owner, hadRing);
    else focusNothing();
    if (range)
      selection?.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
    borrowing.abort();
  };
}
