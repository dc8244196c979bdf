import { nativeChoices } from '../page/choices';
import { BUTTON, CONTROL } from '../page/controls';
import type { Detector } from '../page/detector';
import { attribute, descendantsOf, focusedElement, groupsOf, isTransparent, lineageOf, styleOf } from '../page/dom';
import { labelsOf, TEXT_FIELD, visibleLabelOf } from '../page/fields';
import { moveFocus, whileHeard } from '../page/focus';
import { isVisible, visible } from '../page/survey';
import { excerpt, textOf } from '../page/text';

/** A text field is left out: its caret shows where focus is. */
const TAB_STOP = `:is(a[href], button, summary, select, input:is([type=checkbox], [type=radio], [type=range], ${BUTTON}), [tabindex][role]:is(${CONTROL})):not([tabindex^="-"], :disabled, ${TEXT_FIELD}, [contenteditable])`;

const PAINT =
  'color background-color background-image background-position background-size box-shadow border-top border-right border-bottom border-left text-decoration font-weight text-shadow opacity visibility display transform scale filter fill stroke content';

/** How many controls of one kind are tried with the page's scripts listening, which takes a moment each. */
const SCRIPTED_TRIES = 2;

function outlineOf({ outlineStyle, outlineWidth, outlineColor, outline }: CSSStyleDeclaration): string {
  const isDrawn =
    outlineStyle === 'auto' || (outlineStyle !== 'none' && outlineWidth !== '0px' && !isTransparent(outlineColor));
  return isDrawn ? outline : '';
}

/** The indicator may be drawn on a label, a wrapper, a neighbor or a part. */
function partsOf(control: Element): Element[] {
  const near = [control.previousElementSibling, control.nextElementSibling, ...labelsOf(control)].filter(
    (part) => part !== null,
  );
  return [
    ...lineageOf(control, 4),
    ...[control, ...near].flatMap((part) => [part, ...descendantsOf(part).slice(0, 6)]),
  ];
}

function lookOf(parts: Element[]): string {
  return parts
    .flatMap((part) => {
      // A transition starts from the old look, so it is skipped to its end.
      if (styleOf(part).transitionDuration !== '0s')
        for (const animation of part.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
      const drawn = ['::before', '::after']
        .map((pseudo) => getComputedStyle(part, pseudo))
        .filter(({ content }) => content !== 'none');
      return [styleOf(part), ...drawn].map((style) =>
        [
          part.childElementCount,
          outlineOf(style),
          style.transitionDuration !== '0s' && style !== styleOf(part) && part.getAnimations({ subtree: true }).length,
          ...PAINT.split(' ').map((name) => style.getPropertyValue(name)),
        ].join(),
      );
    })
    .join();
}

/** False if the control refuses focus, as one behind a modal dialog does. */
function takesFocus(control: Element): boolean {
  moveFocus(control);
  return control.matches(':focus-visible');
}

function lookAtRest(control: Element, parts: Element[]): string {
  (focusedElement() as HTMLElement | null)?.blur();
  return lookOf([control, ...parts]);
}

function changesByStyle(control: Element): boolean {
  const parts = partsOf(control);
  const before = lookAtRest(control, parts);
  return !takesFocus(control) || lookOf([control, ...parts]) !== before;
}

/** Not a timer, which a test may have stopped. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

async function changesByScript(control: Element): Promise<boolean> {
  const parts = partsOf(control);
  const before = lookAtRest(control, parts);
  return whileHeard(async () => {
    const isFocused = takesFocus(control);
    await nextTask();
    await nextTask();
    const changes = !isFocused || lookOf([control, ...parts]) !== before;
    (control as HTMLElement).blur();
    return changes;
  });
}

/** Controls of one kind in one kind of place are styled alike. */
const kindOf = (control: Element) =>
  [
    ...['id', 'type', 'role', 'style', 'aria-current', 'aria-selected'].map((name) => attribute(control, name)),
    ...lineageOf(control, 4).map((element) => `${element.localName}.${attribute(element, 'class')}`),
  ].join();

export const invisibleFocus: Detector = {
  rule: 'UI-401',
  async find() {
    const hidden = [...nativeChoices('checkbox'), ...nativeChoices('radio')].filter(
      (box) => !isVisible(box) && box.matches(TAB_STOP),
    );
    const ringless = [...visible(TAB_STOP), ...hidden].filter(
      (control) => takesFocus(control) && !(isVisible(control) && outlineOf(styleOf(control))),
    );
    const unmarked: Element[][] = [];
    for (const alike of groupsOf(ringless, kindOf)) {
      if (changesByStyle(alike[0])) continue;
      let isDrawnByScript = false;
      for (const control of alike.slice(0, SCRIPTED_TRIES)) isDrawnByScript ||= await changesByScript(control);
      if (!isDrawnByScript) unmarked.push(alike);
    }
    return unmarked.flat().map((element) => {
      const label = excerpt(textOf(element) || visibleLabelOf(element) || attribute(element, 'aria-label'));
      return {
        element,
        en: `${label ? `“${label}”` : 'The control'} looks no different when it has keyboard focus.`,
        ja: `${label ? `「${label}」` : 'このコントロール'}は、キーボードでフォーカスしても見た目が変わりません。`,
      };
    });
  },
};
