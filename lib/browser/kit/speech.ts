import { computeAccessibleDescription, computeAccessibleName, getRole } from 'dom-accessibility-api';
import { $, $$, isShown } from './dom';
import { tell } from './messages';
import { joinSpoken, wordFor } from './speech-words';

const GROUP =
  'fieldset, dialog, nav, [role$=dialog], [role$=group], [role=toolbar], [role=tablist], [role=listbox], [role=tree], [role=grid], [role=menu], [role=region]';
const LIVE = '[role=status], [role=alert], [role=log], output, [aria-live]:not([aria-live=off])';

const STATES: [selector: string, word: string][] = [
  ['[role=switch]:is(:checked, [aria-checked=true])', 'on'],
  ['[role=switch]:not(:checked, [aria-checked=true])', 'off'],
  ['[type=checkbox]:indeterminate, [aria-checked=mixed]', 'mixed'],
  [':is(input:checked, [aria-checked=true]):not([role=switch], [type=checkbox]:indeterminate)', 'checked'],
  [
    ':is([type=checkbox]:not(:checked, :indeterminate), [type=radio]:not(:checked), [aria-checked=false]):not([role=switch])',
    'unchecked',
  ],
  ['[aria-pressed=true]', 'pressed'],
  ['[aria-pressed=false]', 'unpressed'],
  ['[aria-expanded=true], details[open] > summary', 'expanded'],
  ['[aria-expanded=false], details:not([open]) > summary', 'collapsed'],
  ['[aria-selected=true]', 'selected'],
  ['[aria-current]:not([aria-current=false])', 'current'],
  ['[required], [aria-required=true]', 'required'],
  ['[aria-invalid=true]', 'invalid'],
  ['[readonly], [aria-readonly=true]', 'readonly'],
  [':disabled, [aria-disabled=true]', 'unavailable'],
];

function valueOf(element: Element): string {
  if (element instanceof HTMLSelectElement) return element.selectedOptions[0]?.text ?? '';
  const hasValue = element.matches(
    'textarea, input:not([type=checkbox], [type=radio], [type=password], [type=button], [type=submit])',
  );
  return element.ariaValueText ?? element.ariaValueNow ?? (hasValue ? (element as HTMLInputElement).value : '');
}

function describe(element: Element): string[] {
  const role = element.matches('[type=password]') ? 'textbox' : getRole(element);
  const isPlain = !wordFor(role) && !element.matches('input, select, textarea');
  const name =
    computeAccessibleName(element) || (element.getAttribute('placeholder') ?? (isPlain ? spokenText(element) : ''));
  const states = STATES.filter(([selector]) => element.matches(selector)).map(([, word]) => wordFor(word));
  return [name, wordFor(role), valueOf(element), ...states, computeAccessibleDescription(element)];
}

function groupsEntered(element: Element, from: Element | null): string[] {
  const groups = $$(GROUP).filter((group) => group !== element && group.contains(element) && !group.contains(from));
  return groups.flatMap((group) => {
    const name = computeAccessibleName(group);
    const role = getRole(group);
    return name || role?.endsWith('dialog') ? [name, wordFor(role), computeAccessibleDescription(group)] : [];
  });
}

const spokenText = (element: Element) =>
  element instanceof HTMLElement && isShown(element) ? element.innerText.replace(/\s+/g, ' ').trim() : '';

/** Shows what a screen reader would say of focus moves, state changes and live regions. */
export function simulateSpeech(): void {
  if (!$('[data-speech]')) return;
  tell({ speech: '' });
  const regions = new WeakMap($$(LIVE).map((region) => [region, spokenText(region)]));
  let focused: Element | null = null;
  let lastStates = '';

  const speak = () => {
    const lines: string[] = [];
    const active = document.activeElement;
    const element = document.getElementById(active?.getAttribute('aria-activedescendant') ?? '') ?? active;
    if (element && element !== document.body) {
      const parts = describe(element);
      // Typing changes the value, which a screen reader echoes key by key instead of starting again.
      const states = parts.filter((_, index) => index !== 2 || !element.matches(':read-write')).join();
      if (element !== focused || states !== lastStates)
        lines.push(joinSpoken([...groupsEntered(element, focused), ...parts]) || wordFor('blank'));
      [focused, lastStates] = [element, states];
    }
    for (const region of $$(LIVE)) {
      const text = spokenText(region);
      // A region that arrives with its text is announced only if it is an alert.
      if (text && text !== regions.get(region) && (regions.has(region) || region.role === 'alert')) lines.push(text);
      regions.set(region, text);
    }
    if (lines.length) tell({ speech: lines.join('\n') });
  };

  let timer = 0;
  const soon = () => {
    clearTimeout(timer);
    timer = window.setTimeout(speak, 20);
  };
  for (const type of ['focusin', 'change', 'input']) addEventListener(type, soon, true);
  new MutationObserver(soon).observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
}
