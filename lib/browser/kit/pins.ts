import { $$, create, isShown } from './dom';
import { tell } from './messages';

const SIZE = 22;
const REDRAW_EVERY = 250;

/** Draws the numbers of `data-pin` at their elements' top right corners. A click on one goes to its finding. */
export function drawPins(): void {
  const pins = $$('[data-pin]').flatMap((element) =>
    (element.dataset.pin?.match(/\d+/g) ?? []).reverse().map((number, place) => {
      const pin = Object.assign(create('span', 'kit-pin', number), { ariaHidden: 'true' });
      pin.onclick = () => tell({ pin: Number(number) });
      return { element, place, pin: document.body.appendChild(pin) };
    }),
  );
  if (!pins.length) return;
  const follow = () => {
    for (const { element, place, pin } of pins) {
      const { top, right } = element.getBoundingClientRect();
      const left = Math.min(right - SIZE / 3, innerWidth - SIZE) - place * SIZE;
      const style = isShown(element) ? `top:${Math.max(0, top + scrollY - SIZE / 2)}px;left:${left}px` : 'display:none';
      if (pin.getAttribute('style') !== style) pin.setAttribute('style', style);
    }
  };
  follow();
  addEventListener('resize', follow);
  setInterval(follow, REDRAW_EVERY);
}
