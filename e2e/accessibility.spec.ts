import { axeFindings } from '../lib/examples/check/axe';
import { listedTopics } from '../lib/model/queries';
import { realHandbook } from './support/sites';
import { expect, resultsFor, searchFor, test } from './support/test';

const EVERY_RULE = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
const PAGES = [
  '',
  'about/',
  'rules/?topic=button',
  'rules/UI-109/',
  'topics/dialog/',
  'search/?q=focus&level=must',
  'missing/',
];
const VIEWS = [
  ['en', 'light', 1280],
  ['en', 'dark', 320],
  ['ja', 'dark', 1280],
  ['ja', 'light', 320],
] as const;

for (const [lang, colorScheme, width] of VIEWS) {
  test.describe(`in ${lang}, ${colorScheme}, at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    for (const path of PAGES) {
      test(`/${path} has no axe finding and no sideways scroll`, async ({ page }) => {
        await page.goto(`${lang}/${path}`);
        if (path.startsWith('search')) await resultsFor(page, 'focus');
        await page
          .locator('main details')
          .evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
        expect(await axeFindings(page, EVERY_RULE)).toEqual([]);
        expect(
          await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth),
        ).toBe(0);
      });
    }

    test('the search popup has no axe finding, with results or without', async ({ page }) => {
      await page.goto(`${lang}/about/`);
      for (const query of ['focus', 'xqzv']) {
        await searchFor(page, query);
        expect(await axeFindings(page, EVERY_RULE)).toEqual([]);
        await expect(page.locator('[data-popup]')).toBeInViewport({ ratio: 1 });
      }
    });
  });
}

test('no topic page scrolls sideways at 320 px', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 320, height: 600 });
  await page.route('**/examples/**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  for (const [index, { id }] of listedTopics(realHandbook()).entries()) {
    await page.goto(`${index % 2 ? 'ja' : 'en'}/topics/${id}/`);
    expect
      .soft(await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth), id)
      .toBe(0);
  }
});

test('the first Tab offers to skip to the content', async ({ page }) => {
  await page.goto('en/rules/UI-109/');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
});
