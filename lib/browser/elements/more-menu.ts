import { find } from '../page';

/** A `details` that drops over the page, and so closes as a menu would. */
export class MoreMenu extends HTMLElement {
  connectedCallback(): void {
    const details = find<HTMLDetailsElement>(this, 'details');
    const closeFrom = ({ target }: Event) => {
      if (!(target instanceof Node && this.contains(target))) details.open = false;
    };
    for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, closeFrom);
    this.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      details.open = false;
      find(this, 'summary').focus();
    });
  }
}
