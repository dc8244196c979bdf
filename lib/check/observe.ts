import type { Frame, JSHandle, Page } from 'playwright-core';
import { frameScript } from './frame-script';
import { lendListeners } from './listeners';
import { PIERCE } from './protocol';
import type { FrameChecker, Observation, Place } from './protocol';

/** Every local file has an origin to itself, but the files of one page are one site to their author. */
function isSameOrigin(frame: Frame, page: Page): boolean {
  // A lazy frame that hasn't loaded has no address.
  if (!URL.canParse(frame.url())) return false;
  const [inner, outer] = [new URL(frame.url()), new URL(page.url())];
  if (inner.protocol === 'about:') return true;
  return inner.protocol === 'file:'
    ? outer.protocol === 'file:'
    : inner.origin !== 'null' && inner.origin === outer.origin;
}

function within(frame: Place, inner: Observation): Observation {
  const { x, y, width, height } = inner.box;
  const [left, top] = [Math.min(Math.max(x, 0), frame.box.width), Math.min(Math.max(y, 0), frame.box.height)];
  return {
    ...inner,
    selector: frame.selector + PIERCE + inner.selector,
    element: frame.element + PIERCE + inner.element,
    box: {
      x: frame.box.x + left,
      y: frame.box.y + top,
      width: Math.min(width, frame.box.width - left),
      height: Math.min(height, frame.box.height - top),
    },
  };
}

async function observeChild(parent: JSHandle<FrameChecker>, frame: Frame, script: string): Promise<Observation[]> {
  try {
    const holder = await frame.frameElement();
    const place = await parent.evaluate((checker, element) => checker.locateFrame(element as Element), holder);
    await holder.dispose();
    return place ? (await observeFrame(frame, script)).map((inner) => within(place, inner)) : [];
  } catch (error) {
    if (frame.isDetached() && !frame.page().isClosed()) return [];
    throw error;
  }
}

async function observeFrame(frame: Frame, script: string): Promise<Observation[]> {
  const handle = await frame.evaluateHandle<FrameChecker>(script);
  try {
    const found = [JSON.parse(await handle.evaluate((checker) => checker.look())) as Observation[]];
    for (const child of frame.childFrames().filter((inner) => isSameOrigin(inner, frame.page())))
      found.push(await observeChild(handle, child, script));
    found.push(JSON.parse(await handle.evaluate((checker) => checker.tryFocus())) as Observation[]);
    return found.flat();
  } finally {
    await handle.evaluate((checker) => checker.finish());
    await handle.dispose();
  }
}

/** Everything seen against these rules in a page and its same-origin frames, repeats included. */
export async function observe(page: Page, rules: readonly string[], withAxe: boolean): Promise<Observation[]> {
  const [script, takeBack] = await Promise.all([frameScript(rules, withAxe), lendListeners(page)]);
  try {
    return await observeFrame(page.mainFrame(), script);
  } finally {
    await takeBack();
  }
}
