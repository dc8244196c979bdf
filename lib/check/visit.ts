// Opens one named page, and nothing else, and waits until it holds still.
import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, Page, Request } from 'playwright-core';
import { PageProblem, PROBLEMS } from './problems';
import type { Target } from './target';

export interface VisitOptions {
  /** Seconds, for opening the page and again for checking it. */
  timeout: number;
  /** How many milliseconds without a request or a change make a page settled. */
  settle: number;
  viewport: { width: number; height: number };
}

/** Streams and media go on for ever, and a picture doesn't change what is checked. */
const AWAITED = ['document', 'stylesheet', 'script', 'font', 'xhr', 'fetch'];

export async function within<T>(seconds: number, work: Promise<T>, problem: (seconds: number) => Error): Promise<T> {
  const timer = new AbortController();
  const late = delay(seconds * 1000, null, timer).then(() => Promise.reject(problem(seconds)));
  return Promise.race([work, late]).finally(() => timer.abort());
}

/** Refuses pop-ups and every attempt to go elsewhere. Gives the addresses that the page itself tried to go to. */
async function confine(page: Page): Promise<string[]> {
  const departures: string[] = [];
  let hasArrived = false;
  page.on('popup', (popup) => void popup.close().catch(() => {}));
  await page.context().route('**', (route) => {
    const request = route.request();
    if (!request.isNavigationRequest()) return route.continue();
    const frame = frameOf(request);
    const isOwn = frame?.page() === page;
    if (isOwn && frame.parentFrame()) return route.continue();
    if (isOwn && !hasArrived) {
      hasArrived = true;
      return route.continue();
    }
    if (isOwn) departures.push(request.url());
    // Unlike any other failure, this one leaves the present page in place.
    return route.abort('aborted');
  });
  return departures;
}

/** A pop-up's first request comes before its frame exists. */
function frameOf(request: Request) {
  try {
    return request.frame();
  } catch {
    return null;
  }
}

/** Gives a set that fills with the addresses of shared workers' scripts, whose requests are never said to have ended. */
async function sharedWorkersOf(page: Page): Promise<Set<string>> {
  const addresses = new Set<string>();
  const session = await page.context().newCDPSession(page);
  session.on('Target.targetCreated', ({ targetInfo }) => addresses.add(targetInfo.url));
  await session.send('Target.setDiscoverTargets', { discover: true, filter: [{ type: 'shared_worker' }] });
  return addresses;
}

/** Gives a function that says how long the network has been idle. */
async function watchRequests(page: Page): Promise<() => number> {
  const workers = await sharedWorkersOf(page);
  const pending = new Set<Request>();
  let lastEnd = 0;
  const end = (request: Request) => pending.delete(request) && (lastEnd = Date.now());
  page.on('request', (request) => AWAITED.includes(request.resourceType()) && pending.add(request));
  page.on('requestfinished', end).on('requestfailed', end);
  return () => ([...pending].some((request) => !workers.has(request.url())) ? 0 : Date.now() - lastEnd);
}

/** Changes of attributes don't count, since an animation makes them for ever. */
const contentHoldsStill = (page: Page, milliseconds: number) =>
  page.evaluate(
    (wait) =>
      new Promise((resolve) => {
        let timer = setTimeout(resolve, wait);
        new MutationObserver(() => {
          clearTimeout(timer);
          timer = setTimeout(resolve, wait);
        }).observe(document, { subtree: true, childList: true, characterData: true });
      }),
    milliseconds,
  );

const showsSomething = () =>
  Boolean(document.body?.innerText.trim()) ||
  [...document.querySelectorAll('body *')].some(
    (element) =>
      element.shadowRoot ?? element.matches('input, select, textarea, button, img, svg, canvas, video, iframe, frame'),
  ) ||
  Boolean(document.querySelector('frameset'));

async function open(page: Page, { url }: Target, settle: number): Promise<void> {
  const departures = await confine(page);
  const idleTime = await watchRequests(page);
  const response = await page.goto(url, { waitUntil: 'commit' }).catch(({ message }: Error) => {
    if (message.includes('Download is starting')) throw PROBLEMS.notHtml('download');
    throw PROBLEMS.unreachable(/net::\w+/.exec(message)?.[0] ?? firstLine(message));
  });
  if (response && response.status() >= 400) throw PROBLEMS.status(response.status());
  const type = await page.evaluate(() => document.contentType);
  if (!type.includes('html')) throw PROBLEMS.notHtml(type);

  // Asked of the page, since a refused departure stops the loading without a load event.
  await page.waitForFunction(() => document.readyState === 'complete', null, { polling: 20 });
  do await (settle && contentHoldsStill(page, settle));
  while (idleTime() < settle / 2);
  const elsewhere = departures.find((address) => address !== page.url());
  if (elsewhere) throw PROBLEMS.leaves(elsewhere);
  if (!(await page.evaluate(showsSomething))) throw PROBLEMS.blank();
}

const firstLine = (message: string) => message.replace(/^[\w.]+: /, '').split('\n')[0] ?? '';

/** Gives what `use` makes of the settled page, or throws a `PageProblem`. */
export async function visit<T>(
  browser: Browser,
  target: Target,
  { timeout, settle, viewport }: VisitOptions,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  if (target.file !== null && !fs.existsSync(target.file)) throw PROBLEMS.noFile();
  if (target.file !== null && fs.statSync(target.file).isDirectory()) throw PROBLEMS.folder();
  const context = await browser.newContext({ viewport, acceptDownloads: false, serviceWorkers: 'block' });
  context.setDefaultTimeout(0);
  try {
    const page = await context.newPage();
    await within(timeout, open(page, target, settle), PROBLEMS.unsettled);
    return await within(timeout, use(page), PROBLEMS.slow);
  } catch (error) {
    throw error instanceof PageProblem ? error : PROBLEMS.broke(firstLine((error as Error).message));
  } finally {
    await context.close().catch(() => {});
  }
}
