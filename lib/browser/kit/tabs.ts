import { $$, byIds, handle, idOf, isDisabled, isManual, setDefault } from './dom';
import { axisOf, itemForKey, setTabStop } from './roving';

const tabsOf = (list: Element) => $$('[role=tab]', list);
const seen = new WeakSet<Element>();

function panelsOf(list: Element): HTMLElement[] {
  const panels: HTMLElement[] = [];
  for (let next = list.nextElementSibling; next && next.role !== 'tablist'; next = next.nextElementSibling) {
    if (next instanceof HTMLElement && next.role === 'tabpanel') panels.push(next);
  }
  return panels;
}

function select(list: Element, chosen: HTMLElement): void {
  const tabs = tabsOf(list);
  const panelOf = (tab: HTMLElement) => document.getElementById(tab.getAttribute('aria-controls') ?? '');
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    // A tab without a panel of its own leaves the one that is showing.
    if (panelOf(chosen)) panelOf(tab)?.toggleAttribute('hidden', panelOf(tab) !== panelOf(chosen));
  }
  if (!isManual(list)) setTabStop(tabs, chosen);
}

export function prepareTabs(): void {
  for (const list of $$('[role=tablist]').filter((fresh) => !seen.has(fresh))) {
    seen.add(list);
    const tabs = tabsOf(list);
    panelsOf(list).forEach((panel, index) => {
      const tab = tabs[index];
      if (!tab) return;
      setDefault(tab, 'aria-controls', idOf(panel));
      if (!panel.ariaLabel) setDefault(panel, 'aria-labelledby', idOf(tab));
      if (!panel.querySelector('a[href], button, input, select, textarea, summary')) setDefault(panel, 'tabindex', '0');
    });
    const chosen = tabs.find((tab) => tab.ariaSelected === 'true') ?? tabs[0];
    if (chosen) select(list, chosen);
  }
  for (const button of $$(DISCLOSURE).filter((fresh) => !seen.has(fresh))) {
    seen.add(button);
    disclose(button, button.ariaExpanded === 'true');
  }
}

const DISCLOSURE = 'button[aria-expanded][aria-controls]:not([aria-haspopup], [role])';

function disclose(button: HTMLElement, isOpen: boolean): void {
  button.ariaExpanded = String(isOpen);
  for (const panel of byIds(button.getAttribute('aria-controls'))) panel.hidden = !isOpen;
}

export function listenToTabs(): void {
  handle('click', '[role=tab]', (_, tab) => {
    const list = tab.closest('[role=tablist]');
    if (list && !isDisabled(tab)) select(list, tab);
  });

  handle('keydown', '[role=tab]', (event, tab) => {
    const list = tab.closest('[role=tablist]');
    const next =
      list &&
      itemForKey(
        event.key,
        tabsOf(list).filter((other) => !isDisabled(other) && !other.hidden),
        tab,
        axisOf(list),
        true,
      );
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.click();
  });

  handle('click', DISCLOSURE, (_, button) => {
    if (!isDisabled(button)) disclose(button, button.ariaExpanded !== 'true');
  });
}
