import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import type { Handbook } from '../../lib/model/handbook';
import type { Lang } from '../../lib/model/language';
import { collect } from '../../lib/search/collect';
import { buildIndex } from '../../lib/search/text-index';

const TIMES = 10;

/** Whole copies of the list, too far apart for gzip to notice. */
function multiplied(handbook: Handbook): Handbook {
  const copies = Array.from({ length: TIMES }, (_, copy) =>
    handbook.rules.map((rule) => ({ ...rule, id: copy ? `C${copy}${rule.id}` : rule.id })),
  );
  return { ...handbook, rules: copies.flat() };
}

function measure(handbook: Handbook, lang: Lang) {
  const data = collect(handbook, lang);
  const files = { heads: gzipSync(JSON.stringify(data.heads)), bodies: gzipSync(JSON.stringify(data.bodies)) };
  const times = [1, 2, 3].map(() => {
    const start = performance.now();
    buildIndex(data.heads, data.bodies);
    return performance.now() - start;
  });
  return { files, size: files.heads.length + files.bodies.length, time: Math.min(...times) };
}

/** How search grows with ten times the rules, and how often it then blocks the page's thread for 50 ms. */
export async function measureScale(browser: Browser, site: string, handbook: Handbook, lang: Lang, queries: string[]) {
  const [one, ten] = [measure(handbook, lang), measure(multiplied(handbook), lang)];
  const page = await browser.newPage();
  for (const [part, body] of Object.entries(ten.files))
    await page.route(`**/${part}-${lang}-*`, (route) => route.fulfill({ body }));
  await page.goto(`${site}${lang}/about/`);
  const longTasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    return durations;
  });
  for (const query of queries) {
    await page.fill('input[type=search]', query);
    await page.waitForFunction(
      (text) => document.querySelector<HTMLElement>('[data-results]')?.dataset.query === text,
      query,
      { polling: 100, timeout: 120_000 },
    );
  }
  const blocked = await longTasks.jsonValue();
  await page.close();
  return { one, size: ten.size / one.size, time: ten.time / one.time, blocked };
}
