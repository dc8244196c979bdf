import { expect, pasted, test } from './support/test';

const LINK = 'https://example.com/handbook/r/UI-109/';

test('the review comment carries the rule, its link and the sources that support it', async ({ page }) => {
  await page.goto('en/rules/UI-109/');
  await page.getByRole('button', { name: 'Copy review comment' }).click();
  await expect(page.getByText('Comment copied.', { exact: true })).toBeVisible();
  const [title, summary, gap, link] = (await pasted(page)).split('\n');
  expect(title).toBe('> **Give people a way back to “no answer” in an optional radio group** (must)');
  expect(summary).toMatch(/^> A radio button stays on/);
  expect(gap).toBe('');
  expect(link).toContain(`[UI-109](${LINK}) · Medical record GUI guideline 2.4.1; `);
  expect(link).not.toContain('CDC');
});

test('the comment can be copied in the other language, and from a topic’s page', async ({ page }) => {
  await page.goto('en/topics/radio-button/');
  await page.locator('#UI-109').getByRole('button', { name: 'Copy in Japanese' }).click();
  await expect(page.getByText('Comment copied.')).toBeVisible();
  expect(await pasted(page)).toMatch(/^> \*\*.*ラジオボタン.*\*\* （必須）\n> .*\n\n\[UI-109\]/);
});

test('copying works over plain http', async ({ page, real }) => {
  await page.goto(`${real.replace('127.0.0.1', 'handbook.test')}ja/rules/UI-109/`);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await page.getByRole('button', { name: 'リンクをコピー' }).click();
  await expect(page.getByText('リンクをコピーしました。')).toBeVisible();
  expect(await pasted(page)).toBe(LINK);
});

test('a site built without an address uses the one it was opened at, and warns of a loopback one', async ({
  page,
  odd,
}) => {
  for (const [host, notice] of [
    ['127.0.0.1', 'Link copied. The link works only on this computer.'],
    ['handbook.test', 'Link copied.'],
  ] as const) {
    const site = odd.replace('127.0.0.1', host);
    await page.goto(`${site}en/rules/ACME-1/`);
    await page.getByRole('button', { name: 'Copy link' }).click();
    await expect(page.locator('copy-actions [role=status]')).toHaveText(notice);
    expect(await pasted(page)).toBe(`${site}r/ACME-1/`);
  }
});

test('when the browser refuses to copy, the text is selected for the reader', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Denied'));
    document.execCommand = () => false;
  });
  await page.goto('en/rules/UI-109/');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByLabel('Text to copy')).toHaveValue(LINK);
  await expect(page.getByLabel('Text to copy')).toBeFocused();
  await expect(page.getByText('Link copied')).toHaveCount(0);
});
