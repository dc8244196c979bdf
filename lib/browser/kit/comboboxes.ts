import { $$, byIds, handle, idOf, isManual, setDefault } from './dom';
import { float } from './floating';

const lists = new Map<HTMLInputElement, HTMLElement>();

const optionsOf = (list: Element) => $$('[role=option]', list);
const fold = (text: string) => text.normalize('NFKC').toLowerCase().trim();

function setActive(field: HTMLElement, list: HTMLElement, active: HTMLElement | undefined): void {
  for (const option of optionsOf(list)) option.ariaSelected = String(option === active);
  if (active) field.setAttribute('aria-activedescendant', idOf(active));
  else field.removeAttribute('aria-activedescendant');
  active?.scrollIntoView({ block: 'nearest' });
}

function close(field: HTMLElement, list: HTMLElement): void {
  list.hidden = true;
  field.ariaExpanded = 'false';
  setActive(field, list, undefined);
}

function open(field: HTMLInputElement, list: HTMLElement, typed: string): void {
  const options = optionsOf(list);
  for (const option of options)
    option.hidden = !fold(`${option.textContent} ${option.dataset.value ?? ''}`).includes(fold(typed));
  close(field, list);
  if (options.every((option) => option.hidden)) return;
  list.hidden = false;
  list.style.width = `${Math.max(field.offsetWidth, 140)}px`;
  field.ariaExpanded = 'true';
}

function pick(field: HTMLInputElement, list: HTMLElement, option: HTMLElement): void {
  field.value = option.textContent.trim();
  close(field, list);
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

export function prepareComboboxes(): void {
  for (const field of $$<HTMLInputElement>('input[role=combobox]').filter((fresh) => !lists.has(fresh))) {
    const candidates = [
      ...byIds(field.getAttribute('aria-controls')),
      field.nextElementSibling,
      field.closest('label')?.nextElementSibling,
    ];
    const list = candidates.find((element) => element?.role === 'listbox');
    if (!(list instanceof HTMLElement)) continue;
    lists.set(field, list);
    field.ariaExpanded = String(!list.hidden);
    setDefault(field, 'aria-controls', idOf(list));
    setDefault(field, 'aria-autocomplete', 'list');
    setDefault(field, 'autocomplete', 'off');
    list.tabIndex = -1;
    list.style.width ||= `${Math.max(field.offsetWidth, 140)}px`;
    float(list, field, 'below');
  }
}

function onKey(event: KeyboardEvent, field: HTMLInputElement, list: HTMLElement): void {
  const { key } = event;
  const moves = key === 'ArrowDown' || key === 'ArrowUp';
  if (moves && list.hidden) open(field, list, '');
  if (list.hidden) return;
  const options = optionsOf(list).filter((option) => !option.hidden);
  const index = options.findIndex((option) => option.ariaSelected === 'true');
  const active = options[index];
  if (moves)
    setActive(field, list, options.at(key === 'ArrowDown' ? (index + 1) % options.length : Math.max(index, 0) - 1));
  else if (key === 'Enter' && active) pick(field, list, active);
  else if (key === 'Escape') close(field, list);
  else return;
  event.preventDefault();
}

export function listenToComboboxes(): void {
  const onField = <Type extends 'input' | 'click' | 'keydown' | 'focusout'>(
    type: Type,
    listener: (event: WindowEventMap[Type], field: HTMLInputElement, list: HTMLElement) => void,
  ) =>
    handle(type, '[role=combobox]', (event, field) => {
      const list = field instanceof HTMLInputElement && lists.get(field);
      if (list) listener(event, field, list);
    });

  onField('input', (_, field, list) => open(field, list, field.value));
  onField('click', (_, field, list) => list.hidden && open(field, list, ''));
  onField('focusout', (_, field, list) => close(field, list));
  onField('keydown', onKey);

  // The field keeps focus while its list is clicked.
  handle('mousedown', '[role=listbox].floating', (event) => event.preventDefault());
  handle('click', '.floating [role=option]', (_, option) => {
    for (const [field, list] of lists) if (list.contains(option) && !isManual(field)) pick(field, list, option);
  });
}
