// Loaded when a search field is first used.
import { filtersIn } from '../../search/filters';
import type { Answer } from '../../search/search';
import { isConverting } from '../ime';
import { find, lang } from '../page';
import { SearchClient } from './client';
import type { SearchConfig } from './config';
import { showFailure } from './failure';
import { pageView } from './page-view';
import { popupView } from './popup-view';
import { drawResult } from './result';
import { t } from './strings';

const ANNOUNCE_AFTER = 600;
const SAY_SEARCHING_AFTER = 200;
const LOOKS_LIKE_ID = /^[a-z][a-z\d]*[-ー_ ]?\d+$/i;

export function attachSearch(box: HTMLElement, config: SearchConfig): void {
  const field = find<HTMLInputElement>(box, 'input');
  const form = find<HTMLFormElement>(box, 'form');
  const results = find(box, '[data-results]');
  const isPopup = field.role === 'combobox';
  const view = isPopup ? popupView(box, field, form) : pageView(box, field, form, ask);
  const client = new SearchClient(config);
  let isComposing = false;
  let timer = 0;

  function tell(message: string, announcement = message): void {
    find(box, '[data-message]').textContent = message;
    clearTimeout(timer);
    timer = window.setTimeout(() => (find(box, '[data-announce]').textContent = announcement), ANNOUNCE_AFTER);
  }

  function show(answer: Answer | null, message: string, announcement?: string): HTMLAnchorElement[] {
    const links = answer?.results.map((result) => drawResult(result, config.base)) ?? [];
    view.show(links, answer);
    find(box, '[data-ways-on]').hidden = answer?.total !== 0;
    find(box, '[data-reload]').hidden = true;
    tell(message, announcement);
    return links;
  }

  function ask(wasSubmitted = false): void {
    const query = field.value;
    const filters = filtersIn(new FormData(form));
    delete results.dataset.query;
    clearTimeout(timer);
    if (!query.trim()) {
      client.cancel();
      results.dataset.query = query;
      return void show(null, '');
    }
    if (!results.children.length && !isComposing)
      timer = window.setTimeout(() => show(null, t.searching), SAY_SEARCHING_AFTER);

    const onAnswer = (answer: Answer, isFinal: boolean) => {
      // Neither an unfinished reading nor half of the text is grounds for saying that nothing was found.
      if (!answer.total && isComposing) return;
      if (!answer.total && !isFinal) return void show(null, t.searching);
      const nothing = Object.keys(filters).length ? t.nothingFiltered : t.nothing;
      const cut = answer.wasCut ? t.cut : '';
      const found =
        (answer.total ? t.count(answer.total) : nothing) + (cut && answer.total && lang === 'en' ? '.' : '') + cut;
      const [first] = show(answer, isPopup && answer.total ? cut : found, found);
      if (isFinal) results.dataset.query = query;
      if (wasSubmitted && answer.isId) first?.click();
      else if (wasSubmitted) view.submit();
      wasSubmitted = false;
    };
    const onFailure = () => {
      show(null, '');
      clearTimeout(timer);
      showFailure(box);
    };
    client.ask({ query, lang, filters, limit: view.limit() }, { onAnswer, onFailure });
  }

  field.addEventListener('input', (event) => {
    isComposing = event instanceof InputEvent && event.isComposing;
    ask();
  });
  field.addEventListener('compositionend', () => {
    isComposing = false;
    ask();
  });
  form.addEventListener('keydown', (event) => {
    if (!isConverting(event)) view.onKey(event);
    // The IME has had these keys, and the browser would go on to empty the field or submit the form.
    else if (event.key === 'Escape' || (event.key === 'Enter' && !event.isComposing)) event.preventDefault();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (isComposing) return;
    if (LOOKS_LIKE_ID.test(field.value.normalize('NFKC').trim())) ask(true);
    else view.submit();
  });

  client.load(lang);
  ask();
}
