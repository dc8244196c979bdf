import type { Browser } from '@playwright/test';
import type { Lang } from '../../lib/model/language';
import { percentile } from '../table';
import type { Engine } from './engines';

const WARM_UP = { en: 'button label', ja: 'ボタン ラベル' };

/** Once the engine has answered a query, times each of the others when it is new, and again when it is repeated. */
export async function runWarm(browser: Browser, site: string, engine: Engine, lang: Lang, queries: string[]) {
  const page = await browser.newPage();
  await page.goto(site + engine.pathIn(lang), { waitUntil: 'networkidle' });
  await page.evaluate(engine.probe);
  const pass = (all: string[]) =>
    page.evaluate(async (texts) => {
      const runs = [];
      for (const text of texts) {
        const start = performance.now();
        const ids = await window.topTen(text);
        runs.push({ ids, time: performance.now() - start });
      }
      return runs;
    }, all);
  // Both, since a few queries on each site are in the other language.
  await pass(Object.values(WARM_UP));
  const [first, second] = [await pass(queries), await pass(queries)];
  await page.close();
  const slowest = (runs: { time: number }[]) =>
    percentile(
      runs.map(({ time }) => time),
      0.95,
    );
  return { ids: first.map(({ ids }) => ids), fresh: slowest(first), repeated: slowest(second) };
}

/** Milliseconds from opening the search page, with an empty cache, to the first result in it. */
export async function timeCold(
  browser: Browser,
  site: string,
  engine: Engine,
  lang: Lang,
  query: string,
): Promise<number> {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('[data-results] a'))
        document.documentElement.dataset.firstResult ??= String(performance.now());
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(`${site}${engine.pathIn(lang)}?q=${encodeURIComponent(query)}`, { waitUntil: 'commit' });
  const time = await page.waitForFunction(() => document.documentElement?.dataset.firstResult, null, { polling: 500 });
  const milliseconds = Number(await time.jsonValue());
  await page.close();
  return milliseconds;
}
