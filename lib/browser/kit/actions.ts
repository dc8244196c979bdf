import { closeFrom, openDialog } from './dialogs';
import { byIds, handle, isDisabled, isManual, isShown, moveFocus, tabStops } from './dom';
import { say } from './messages';
import { strings } from './strings';
import { toast } from './toasts';

const ACTIONS = ['say', 'show', 'hide', 'toggle', 'focus', 'remove', 'busy', 'open', 'toast']
  .map((name) => `[data-${name}]`)
  .join();
// These narrate when they are submitted or activated, not on every click.
const NOT_ON_CLICK = 'form, tr, [role=option], [role=treeitem]';

export const hasAction = (element: Element): boolean => element.matches(ACTIONS);

function act(control: HTMLElement): void {
  const { dataset } = control;
  const toggled = byIds(dataset.toggle);
  const shown = [...byIds(dataset.show), ...toggled.filter((element) => element.hidden)];
  for (const element of [...byIds(dataset.hide), ...toggled]) element.hidden = true;
  for (const element of shown) element.hidden = false;
  if (dataset.toggle && control.hasAttribute('aria-expanded') && !control.hasAttribute('aria-controls')) {
    control.ariaExpanded = String(!toggled[0]?.hidden);
  }

  const removed = dataset.remove ? control.closest(dataset.remove) : null;
  const neighbors = [removed?.nextElementSibling, removed?.previousElementSibling, removed?.parentElement];
  removed?.remove();

  const [wanted] = byIds(dataset.focus);
  const heir = [...shown, ...neighbors].find((element) => element instanceof HTMLElement && isShown(element)) as
    HTMLElement | undefined;
  if (wanted) moveFocus(wanted);
  else if (heir && !isShown(control)) moveFocus(tabStops(heir)[0] ?? heir);

  if (dataset.open) {
    // Safari doesn't focus a clicked button, and a dialog returns focus to whatever had it.
    if (isShown(control)) control.focus();
    openDialog(dataset.open);
  }
  if (dataset.toast) toast(dataset.toast);
  if (dataset.say) say(dataset.say);
}

function actWhenDone(control: HTMLElement, seconds: number): void {
  control.classList.add('busy');
  control.ariaDisabled = 'true';
  setTimeout(() => {
    control.classList.remove('busy');
    control.ariaDisabled = null;
    closeFrom(control);
    act(control);
  }, seconds * 1000);
}

function follow(link: HTMLAnchorElement): void {
  const target = document.getElementById(link.getAttribute('href')?.slice(1) ?? '');
  if (target) moveFocus(target);
  else if (!hasAction(link)) say(strings.goesTo(link.ariaLabel ?? link.textContent.trim()));
}

export function listenToActions(): void {
  const ignoreWhileBusy = (event: Event) => {
    if (!(event.target instanceof Element) || !event.target.closest('[data-busy].busy')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('click', ignoreWhileBusy, true);

  handle('click', `:is(${ACTIONS}):not(${NOT_ON_CLICK})`, (_, control) => {
    if (isDisabled(control)) return;
    if (control.dataset.busy) actWhenDone(control, Number(control.dataset.busy));
    else act(control);
  });

  // Nothing may navigate, not even within data-manual.
  addEventListener('click', (event) => {
    const link = event.target instanceof Element ? event.target.closest<HTMLAnchorElement>('a[href]') : null;
    if (link && !event.defaultPrevented && !isManual(link) && !isDisabled(link)) follow(link);
    if (link) event.preventDefault();
  });
  addEventListener('submit', (event) => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement) || form.method === 'dialog') return;
    if (!event.defaultPrevented && !isManual(form)) act(form);
    event.preventDefault();
  });
}
