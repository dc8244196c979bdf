import { create, find } from '../page';
import { addButtonFor } from './result';
import { t } from './strings';
import type { View } from './view';

const LIMIT = 8;

/** A combo box: focus stays in the field, and the arrow keys move a highlight. */
export function popupView(box: HTMLElement, field: HTMLInputElement, form: HTMLFormElement): View {
  const popup = find(box, '[data-popup]');
  const list = find(box, '[data-results]');
  const footer = find(box, '[data-footer]');
  const options = () => [...list.querySelectorAll('a')];
  const active = () => options().find((option) => option.ariaSelected === 'true');

  const activate = (chosen: HTMLElement | undefined) => {
    for (const option of options()) option.ariaSelected = String(option === chosen);
    if (chosen && !popup.hidden) field.setAttribute('aria-activedescendant', chosen.id);
    else field.removeAttribute('aria-activedescendant');
    // An option can't hold a button, so one below the list acts on the highlighted result.
    if (footer.querySelector<HTMLElement>('add-to-review')?.dataset.id !== chosen?.dataset.rule)
      footer.replaceChildren(...addButtonFor(chosen));
  };
  const setOpen = (isOpen: boolean) => {
    popup.hidden = !isOpen;
    field.ariaExpanded = String(isOpen && options().length > 0);
    activate(active());
  };
  const reopen = () => setOpen(field.value.trim() !== '');

  // The list scrolls with the arrow keys, so it needs no tab stop of its own.
  popup.tabIndex = -1;
  popup.addEventListener('mousedown', (event) => event.preventDefault());
  for (const type of ['focus', 'click']) field.addEventListener(type, reopen);
  box.addEventListener('focusout', ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && box.contains(relatedTarget))) setOpen(false);
  });

  let shownFor = '';
  return {
    limit: () => LIMIT,
    show(links, answer) {
      // The reader's choice survives the full text's arrival.
      const kept = shownFor === field.value && active() !== options()[0] ? active()?.href : undefined;
      shownFor = field.value;
      const href = `${form.action}?${new URLSearchParams({ q: field.value })}`;
      const all =
        answer && answer.total > LIMIT
          ? [create('a', { className: 'result link text-sm', href }, t.seeAll(answer.total))]
          : [];
      list.replaceChildren(
        ...[...links, ...all].map((link, index) =>
          Object.assign(link, { role: 'option', id: `result-${index}`, tabIndex: -1 }),
        ),
      );
      list.hidden = !links.length;
      activate(options().find((option) => option.href === kept) ?? links[0]);
      if (!kept) popup.scrollTop = 0;
      if (box.contains(document.activeElement)) reopen();
    },
    onKey(event) {
      const { key } = event;
      const all = options();
      const current = active();
      if (key === 'Escape' && !popup.hidden) {
        setOpen(false);
        field.focus();
      } else if (event.target !== field) {
        return;
      } else if ((key === 'ArrowDown' || key === 'ArrowUp') && popup.hidden) {
        reopen();
      } else if (key === 'ArrowDown' || key === 'ArrowUp') {
        activate(all.at(((current ? all.indexOf(current) : -1) + (key === 'ArrowDown' ? 1 : -1)) % all.length));
        active()?.scrollIntoView({ block: 'nearest' });
      } else if (key === 'Enter' && current && !popup.hidden && shownFor === field.value) {
        if (event.ctrlKey || event.metaKey) open(current.href);
        else current.click();
      } else {
        return;
      }
      event.preventDefault();
    },
    submit: () => form.submit(),
  };
}
