import { $$, handle, isDisabled, isManual, isShown, setDefault } from './dom';
import { say } from './messages';
import { ensureTabStop, itemForKey, itemForLetter, setTabStop } from './roving';

const COLLECTION = '[role=grid], [role=listbox]:not(.floating), [role=tree]';
const ITEM = '[role=grid] > tbody > tr, [role=listbox]:not(.floating) [role=option], [role=treeitem]';
const CONTROL = 'a[href], button, input, select, textarea, label';

/** Where a range made with Shift starts. */
const anchors = new WeakMap<Element, HTMLElement>();

const itemsOf = (collection: Element) => $$(ITEM, collection);
const usableItemsOf = (collection: Element) => itemsOf(collection).filter((item) => isShown(item) && !isDisabled(item));
const isMultiple = (collection: Element) => collection.ariaMultiSelectable === 'true';

function setSelection(collection: Element, isSelected: (item: HTMLElement) => boolean): void {
  for (const item of itemsOf(collection)) {
    if (!item.hasAttribute('aria-checked')) item.ariaSelected = String(isSelected(item));
  }
  collection.dispatchEvent(new Event('change', { bubbles: true }));
}

function focusItem(collection: Element, item: HTMLElement): void {
  setTabStop(itemsOf(collection), item);
  item.focus();
}

function select(collection: Element, item: HTMLElement, how: 'only' | 'toggle' | 'range'): void {
  const items = usableItemsOf(collection);
  const anchor = anchors.get(collection) ?? items.find((other) => other.ariaSelected === 'true') ?? item;
  focusItem(collection, item);
  if (how === 'range' && isMultiple(collection)) {
    const ends = [items.indexOf(anchor), items.indexOf(item)];
    const range = items.slice(Math.max(0, Math.min(...ends)), Math.max(...ends) + 1);
    anchors.set(collection, anchor);
    return setSelection(collection, (other) => range.includes(other));
  }
  anchors.set(collection, item);
  const keepsOthers = how === 'toggle' && isMultiple(collection);
  setSelection(collection, (other) =>
    keepsOthers ? (other.ariaSelected === 'true') !== (other === item) : other === item,
  );
}

function activate(item: HTMLElement): void {
  if (!item.dispatchEvent(new Event('activate', { bubbles: true, cancelable: true }))) return;
  if (item.dataset.say) say(item.dataset.say);
  else if (item.ariaExpanded) item.ariaExpanded = String(item.ariaExpanded !== 'true');
}

/** Left and Right in a tree: the item to move to, after opening or closing this one. */
function walkTree(key: string, item: HTMLElement): HTMLElement | undefined {
  if (item.role !== 'treeitem' || (key !== 'ArrowRight' && key !== 'ArrowLeft')) return undefined;
  const opens = key === 'ArrowRight';
  if (item.ariaExpanded === String(!opens)) {
    item.ariaExpanded = String(opens);
    return item;
  }
  return (
    (opens
      ? item.querySelector<HTMLElement>('[role=treeitem]')
      : item.parentElement?.closest<HTMLElement>('[role=treeitem]')) ?? item
  );
}

function onKey(event: KeyboardEvent, item: HTMLElement, collection: Element): void {
  const { key, shiftKey } = event;
  const withControl = event.ctrlKey || event.metaKey;
  const items = usableItemsOf(collection);
  const next =
    walkTree(key, item) ?? itemForKey(key, items, item, 'vertical', false) ?? itemForLetter(event, items, item);
  if (next && withControl && isMultiple(collection)) focusItem(collection, next);
  else if (next) select(collection, next, shiftKey && key.length > 1 ? 'range' : 'only');
  else if (key === ' ') select(collection, item, shiftKey ? 'range' : 'toggle');
  else if (key === 'Enter') activate(item);
  else if (key.toLowerCase() === 'a' && withControl && isMultiple(collection))
    setSelection(collection, (other) => items.includes(other));
  else return;
  event.preventDefault();
}

const TWISTY_WIDTH = 24;

function isOnTwisty(event: MouseEvent, item: HTMLElement): boolean {
  const label = item.firstElementChild?.getBoundingClientRect();
  return Boolean(item.ariaExpanded && label && event.detail && event.clientX - label.left < TWISTY_WIDTH);
}

export function prepareCollections(): void {
  for (const collection of $$(COLLECTION)) {
    const items = itemsOf(collection);
    ensureTabStop(items);
    if (isManual(collection) || collection.role !== 'listbox') continue;
    for (const item of items) if (!item.hasAttribute('aria-checked')) setDefault(item, 'aria-selected', 'false');
  }
}

export function listenToCollections(): void {
  const onItem = <Type extends 'click' | 'dblclick' | 'keydown' | 'contextmenu'>(
    type: Type,
    listener: (event: WindowEventMap[Type], item: HTMLElement, collection: Element) => void,
  ) =>
    handle(type, `${ITEM}, ${CONTROL}`, (event, item) => {
      const collection = item.closest(COLLECTION);
      if (collection && item.matches(ITEM) && !isDisabled(item)) listener(event, item, collection);
    });

  onItem('click', (event, item, collection) => {
    if (isOnTwisty(event, item)) {
      item.ariaExpanded = String(item.ariaExpanded !== 'true');
      focusItem(collection, item);
    } else {
      select(collection, item, event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only');
    }
  });
  onItem('contextmenu', (_, item, collection) => {
    if (item.ariaSelected !== 'true') select(collection, item, 'only');
  });
  onItem('dblclick', (event, item) => {
    if (!isOnTwisty(event, item)) activate(item);
  });
  onItem('keydown', onKey);
}
