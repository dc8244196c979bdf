import type { Page } from 'playwright-core';
import { LISTENERS_KEY } from './protocol';

const SLOT = `globalThis[Symbol.for(${JSON.stringify(LISTENERS_KEY)})]`;

/**
 * A script can't ask an element for its listeners, so this lends every frame the developer tools' way to, and gives a
 * function that takes it back. In other browsers, only handlers such as `onclick` are seen.
 */
export async function lendListeners(page: Page): Promise<() => Promise<void>> {
  const session = await page
    .context()
    .newCDPSession(page)
    .catch(() => null);
  if (!session) return async () => {};
  const contexts: number[] = [];
  session.on('Runtime.executionContextCreated', ({ context }) => {
    if (context.auxData?.isDefault) contexts.push(context.id);
  });
  await session.send('Runtime.enable');
  // A frame may go away at any moment.
  const inEveryFrame = (expression: string) =>
    Promise.allSettled(
      contexts.map((contextId) =>
        session.send('Runtime.evaluate', { expression, contextId, includeCommandLineAPI: true }),
      ),
    );
  await inEveryFrame(`void (${SLOT} = getEventListeners)`);
  return async () => {
    await inEveryFrame(`delete ${SLOT}`);
    await session.detach().catch(() => {});
  };
}
