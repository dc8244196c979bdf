import { hasAction } from './actions';
import { $$, byIds, handle, idOf, isDisabled, isManual, isShown, setDefault } from './dom';
import { float } from './floating';
import { say } from './messages';
import { ensureTabStop, itemForKey, itemForLetter, setTabStop } from './roving';
import { strings } from './strings';

const OPENER = '[aria-haspopup=menu], [aria-haspopup=true]';
const ITEM = '[role^=menuitem]';

/** Each popup menu, with what opens it. */
const openers = new Map<HTMLElement, HTMLElement>();

const listOf = (item: Element) => item.parentElement?.closest<HTMLElement>('[role=menu], [role=menubar]') ?? null;
const itemsOf = (list: Element) =>
  $$(ITEM, list).filter((item) => listOf(item) === list && !item.hidden && !item.matches(':disabled'));

function menuOf(opener: Element): HTMLElement | null {
  const menu = byIds(opener.getAttribute('aria-controls'))[0] ?? opener.nextElementSibling;
  return menu instanceof HTMLElement && menu.role === 'menu' ? menu : null;
}

function close(menu: HTMLElement): void {
  for (const each of [menu, ...$$('[role=menu]', menu)]) {
    const opener = openers.get(each);
    if (!opener) continue;
    if (each.contains(document.activeElement)) opener.focus();
    each.hidden = true;
    if (opener.matches(OPENER)) opener.ariaExpanded = 'false';
  }
}

/** Closes every menu but those that `keep` is in or opens. */
function closeOthers(keep: Element | null): void {
  for (const [menu, opener] of openers) {
    const isKept = menu.contains(keep) || (opener.matches(OPENER) && opener.contains(keep));
    if (!menu.hidden && !isKept && !isManual(menu)) close(menu);
  }
}

function show(menu: HTMLElement, opener: HTMLElement, at: Element | DOMRect = opener): void {
  openers.set(menu, opener);
  menu.hidden = false;
  if (opener.matches(OPENER)) opener.ariaExpanded = 'true';
  float(menu, at, listOf(opener)?.role === 'menu' ? 'beside' : 'below');
}

function openFrom(opener: HTMLElement, focusIndex: number | null): void {
  const menu = menuOf(opener);
  if (!menu || isDisabled(opener)) return;
  closeOthers(opener);
  show(menu, opener);
  if (focusIndex !== null) itemsOf(menu).at(focusIndex)?.focus();
}

/** A menu that starts open looks best with its window behind it. */
function makeRoom(menu: HTMLElement): void {
  const surface = menu.closest<HTMLElement>('.window, .phone, .kit-card');
  if (!surface || surface.style.height) return;
  const height = menu.getBoundingClientRect().bottom + 12 - surface.getBoundingClientRect().top;
  if (height > surface.offsetHeight) surface.style.minHeight = `${Math.ceil(height)}px`;
}

export function prepareMenus(): void {
  for (const opener of $$(OPENER)) {
    const menu = menuOf(opener);
    if (!menu || openers.has(menu)) continue;
    openers.set(menu, opener);
    opener.ariaExpanded = String(!menu.hidden);
    if (!menu.ariaLabel) setDefault(menu, 'aria-labelledby', idOf(opener));
    float(menu, opener, listOf(opener)?.role === 'menu' ? 'beside' : 'below');
    if (isShown(menu)) makeRoom(menu);
  }
  for (const list of $$('[role=menu], [role=menubar]')) {
    if (openers.has(list) && !isManual(list)) setTabStop(itemsOf(list), undefined);
    else ensureTabStop(itemsOf(list));
  }
}

function choose(item: HTMLElement): void {
  if (item.role === 'menuitemcheckbox') item.ariaChecked = String(item.ariaChecked !== 'true');
  if (item.role === 'menuitemradio') {
    const set = item.closest('[role=group], [role=menu]') ?? item;
    for (const other of $$('[role=menuitemradio]', set)) other.ariaChecked = String(other === item);
  }
  const label = [...item.childNodes].filter((node) => node.nodeName !== 'KBD').map((node) => node.textContent);
  if (!hasAction(item) && item.role === 'menuitem') say(strings.chose(label.join('').trim()));
  closeOthers(null);
}

function moveAlongBar(from: HTMLElement, key: string): void {
  const bar = from.closest('[role=menubar]');
  const items = bar ? itemsOf(bar) : [];
  const current = items.find((item) => item === from || menuOf(item)?.contains(from));
  const next = current && itemForKey(key, items, current, 'horizontal', true);
  if (!next) return;
  const wasOpen = current.ariaExpanded === 'true';
  closeOthers(null);
  setTabStop(items, next);
  next.focus();
  if (wasOpen) openFrom(next, 0);
}

function onMenuKey(event: KeyboardEvent, item: HTMLElement, menu: HTMLElement): void {
  const { key } = event;
  const items = itemsOf(menu);
  const opener = openers.get(menu);
  const next = itemForKey(key, items, item, 'vertical', true) ?? itemForLetter(event, items, item);
  if (next) next.focus();
  else if (key === 'ArrowRight' && item.matches(OPENER)) openFrom(item, 0);
  else if (key === 'Escape' && opener) close(menu);
  else if (key === 'ArrowLeft' && opener && listOf(opener)?.role === 'menu') close(menu);
  else if (key === 'ArrowLeft' || key === 'ArrowRight') moveAlongBar(item, key);
  else if ((key === 'Enter' || key === ' ') && !item.matches('button')) item.click();
  else return key === 'Tab' ? closeOthers(null) : undefined;
  event.preventDefault();
}

function openContextMenu(event: Event, area: HTMLElement, at: Element | DOMRect): void {
  const [menu] = byIds(area.dataset.contextMenu);
  if (!menu) return;
  event.preventDefault();
  closeOthers(null);
  const focused = document.activeElement;
  show(menu, focused instanceof HTMLElement && area.contains(focused) ? focused : area, at);
  itemsOf(menu)[0]?.focus();
}

export function listenToMenus(): void {
  addEventListener('pointerdown', ({ target }) => closeOthers(target instanceof Element ? target : null));

  handle('click', `${OPENER}, ${ITEM}`, (_, control) => {
    const menu = control.matches(OPENER) ? menuOf(control) : null;
    if (menu && !menu.hidden && listOf(control)?.role !== 'menu') close(menu);
    else if (menu) openFrom(control, 0);
    else if (control.matches(ITEM) && !isDisabled(control)) choose(control);
  });

  // On movement, not on entry, so that a menu that opens under a resting pointer keeps its first item.
  handle('pointermove', `[role=menu] ${ITEM}`, (_, item) => {
    if (item === document.activeElement || !document.hasFocus() || !item.closest('.floating')) return;
    closeOthers(item);
    item.focus();
    if (item.matches(OPENER)) openFrom(item, null);
  });

  handle('keydown', '*', (event, control) => {
    const { key } = event;
    const list = control.matches(ITEM) ? listOf(control) : null;
    const area = control.closest<HTMLElement>('[data-context-menu]');
    if (list?.role === 'menu') return onMenuKey(event, control, list);
    if (area && key === 'F10' && event.shiftKey) return openContextMenu(event, area, control);
    if (control.matches(OPENER) && (key === 'ArrowDown' || key === 'ArrowUp'))
      openFrom(control, key === 'ArrowUp' ? -1 : 0);
    else if (list && ['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) moveAlongBar(control, key);
    else if (key === 'Escape' && [...openers.keys()].some(isShown)) closeOthers(null);
    else return;
    event.preventDefault();
  });

  handle('contextmenu', '[data-context-menu]', (event, area) =>
    openContextMenu(event, area, new DOMRect(event.clientX, event.clientY)),
  );
  // Windows sends the event again, to the menu that Shift+F10 has just opened.
  handle('contextmenu', '[role=menu]', (event) => event.preventDefault());
}
