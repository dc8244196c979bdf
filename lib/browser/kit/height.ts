import { $$, isShown } from './dom';
import { placeFloating } from './floating';
import { tell } from './messages';

const MARGIN = 14;

function contentHeight(): number {
  const { offsetHeight, scrollHeight } = document.body;
  const overlays = $$('.floating, dialog:modal, :popover-open').filter(isShown);
  return Math.ceil(
    Math.max(
      scrollHeight > offsetHeight + 1 ? scrollHeight + MARGIN : offsetHeight,
      ...overlays.map((element) => element.getBoundingClientRect().bottom + scrollY + MARGIN),
    ),
  );
}

/** Tells the wrapper how tall the example is, open menus and dialogs included, whenever that changes. */
export function reportHeight(): void {
  let last = 0;
  const report = () => {
    if (!innerWidth) return;
    placeFloating();
    const height = contentHeight();
    if (height !== last) tell({ height: (last = height) });
  };
  // A timer, since a browser paints no animation frames for a frame that is out of sight.
  let timer = 0;
  const soon = () => {
    timer ||= window.setTimeout(() => {
      timer = 0;
      report();
    });
  };
  new ResizeObserver(soon).observe(document.body);
  new MutationObserver(soon).observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  for (const type of ['resize', 'toggle', 'transitionend', 'pointerover', 'focusin', 'scroll'])
    addEventListener(type, soon, true);
  report();
}
