import { readAddress } from '../form-address';
import { isConverting } from '../ime';
import { find } from '../page';
import type { SearchConfig } from '../search/config';
import { showFailure } from '../search/failure';
import { readSetting } from '../settings';

const WIDE_ENOUGH_FOR_HINT = 320;

function isSearchKey(event: KeyboardEvent): boolean {
  if (event.altKey || isConverting(event)) return false;
  if (event.ctrlKey || event.metaKey) return event.key.toLowerCase() === 'k' && !event.shiftKey;
  const isTyping =
    event.target instanceof Element && event.target.matches('input:not([type=checkbox]), textarea, select');
  return event.key === '/' && !isTyping && readSetting('slash') !== 'off';
}

/** The search field and its keys. The rest of search loads when the field is first used. */
export class SearchBox extends HTMLElement {
  #isLoaded = false;

  connectedCallback(): void {
    const field = find<HTMLInputElement>(this, 'input');
    const label = field.placeholder;
    new ResizeObserver(() => {
      field.placeholder = field.offsetWidth >= WIDE_ENOUGH_FOR_HINT ? (field.dataset.hint ?? label) : label;
    }).observe(field);
    if (/Mac|iPhone|iPad/.test(navigator.userAgent)) find(this, 'kbd').textContent = '⌘ K';

    addEventListener('keydown', (event) => {
      if (!isSearchKey(event)) return;
      event.preventDefault();
      field.focus();
      field.select();
    });
    for (const type of ['focus', 'input']) field.addEventListener(type, () => this.#load());
    find(this, '[data-reload]').onclick = () => {
      const isSearchPage = field.role !== 'combobox';
      if (isSearchPage) location.reload();
      else field.form?.submit();
    };

    if (field.role !== 'combobox' && field.form) {
      // What was typed while the page loaded comes before what the address says.
      const typed = field.value;
      readAddress(field.form);
      field.value = typed || field.value;
      if (!field.value) field.focus();
      this.#load();
    }
    if (document.activeElement === field) this.#load();
  }

  #load(): void {
    if (this.#isLoaded) return;
    this.#isLoaded = true;
    const config = JSON.parse(this.dataset.config ?? '') as SearchConfig;
    (import(config.base + config.script) as Promise<typeof import('../search/panel')>).then(
      ({ attachSearch }) => attachSearch(this, config),
      () => showFailure(this),
    );
  }
}
