import { isManual, isShown } from './dom';

/** Makes the items one tab stop, at `current`. */
export function setTabStop(items: HTMLElement[], current: HTMLElement | undefined): void {
  for (const item of items) item.tabIndex = item === current ? 0 : -1;
}

/** The same for fresh markup, which keeps the tab stop that it has. */
export function ensureTabStop(items: HTMLElement[]): void {
  const own = items.filter((item) => !isManual(item));
  const usable = own.filter((item) => !item.matches(':disabled'));
  const shown = usable.some(isShown) ? usable.filter(isShown) : usable;
  const first = (selector: string) => shown.find((item) => item.matches(selector));
  setTabStop(own, first('[tabindex="0"]') ?? first('[aria-selected=true]') ?? shown[0]);
}

export type Axis = 'horizontal' | 'vertical';

/** The item that an arrow key, Home or End leads to. */
export function itemForKey(
  key: string,
  items: HTMLElement[],
  current: HTMLElement,
  axis: Axis,
  wraps: boolean,
): HTMLElement | undefined {
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  const [back, forward] = axis === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  if (key !== back && key !== forward) return undefined;
  const index = items.indexOf(current) + (key === forward ? 1 : -1);
  return wraps ? items.at(index % items.length) : (items[index] ?? current);
}

let typed = '';
let typedAt = 0;

/** The next item that starts with the letters just typed. */
export function itemForLetter(
  event: KeyboardEvent,
  items: HTMLElement[],
  current: HTMLElement,
): HTMLElement | undefined {
  if (!/^\S$/u.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const letter = event.key.toLowerCase();
  typed = event.timeStamp - typedAt < 600 && typed !== letter ? typed + letter : letter;
  typedAt = event.timeStamp;
  const from = items.indexOf(current) + (typed.length > 1 ? 0 : 1);
  return [...items.slice(from), ...items.slice(0, from)].find((item) =>
    item.textContent.trim().toLowerCase().startsWith(typed),
  );
}

export const axisOf = (element: Element): Axis => (element.ariaOrientation === 'vertical' ? 'vertical' : 'horizontal');
