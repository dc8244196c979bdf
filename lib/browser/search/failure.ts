import { find, lang } from '../page';

const FAILED = {
  en: 'Search couldn’t load. The connection may be down, or the handbook may have been updated.',
  ja: '検索を読み込めませんでした。接続が切れたか、ハンドブックが更新された可能性があります。',
}[lang];

/** Never to be mistaken for a search that found nothing. */
export function showFailure(box: HTMLElement): void {
  const results = find(box, '[data-results]');
  results.replaceChildren();
  delete results.dataset.query;
  for (const line of box.querySelectorAll('[data-message], [data-announce]')) line.textContent = FAILED;
  for (const part of box.querySelectorAll<HTMLElement>('[data-popup], [data-ways-on], [data-reload]'))
    part.hidden = false;
}
