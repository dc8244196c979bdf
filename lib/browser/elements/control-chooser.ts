import { replaceAddress } from '../form-address';
import { find } from '../page';

/** Shows a chooser's questions one after another, and then its outcome. The answers are kept in the address. */
export class ControlChooser extends HTMLElement {
  connectedCallback(): void {
    this.addEventListener('change', () => this.#show());
    find(this, 'form').addEventListener('reset', () =>
      setTimeout(() => {
        this.#show();
        find(this, 'input').focus();
      }),
    );
    find<HTMLDetailsElement>(this, '#tree').open = false;
    addEventListener('popstate', () => this.#followAddress());
    this.#followAddress();
  }

  #followAddress(): void {
    const answers = new URLSearchParams(location.search);
    for (const input of this.querySelectorAll('input')) input.checked = answers.get(input.name) === input.value;
    const outcome = [...this.querySelectorAll('[data-outcome]')].find(({ id }) => `#${id}` === location.hash);
    // A link to an outcome gives the answers that lead there, unless these already do.
    if (outcome && this.#path().at(-1)?.dataset.to !== outcome.id) this.#answerFor(outcome.id);
    this.#show(location.hash);
    outcome?.scrollIntoView();
  }

  #question(id: string | undefined): HTMLFieldSetElement | undefined {
    return [...this.querySelectorAll('fieldset')].find(({ name }) => name === id);
  }

  /** The chosen answers, from the first question to the first that has none. */
  #path(): HTMLInputElement[] {
    const path: HTMLInputElement[] = [];
    for (let question = this.querySelector('fieldset') ?? undefined; question;) {
      const answer = question.querySelector<HTMLInputElement>(':checked');
      if (answer) path.push(answer);
      question = this.#question(answer?.dataset.to);
    }
    return path;
  }

  #answerFor(node: string): void {
    const leading = [...this.querySelectorAll('input')].filter(({ dataset }) => dataset.to === node);
    const answer = leading.find((input) => !input.closest('fieldset')?.hidden) ?? leading[0];
    if (!answer) return;
    answer.checked = true;
    if (!this.#path().includes(answer)) this.#answerFor(answer.name);
  }

  #show(hash = ''): void {
    const path = this.#path();
    const reached = [this.querySelector('fieldset')?.name, ...path.map(({ dataset }) => dataset.to)];
    for (const question of this.querySelectorAll('fieldset')) question.hidden = !reached.includes(question.name);
    for (const outcome of this.querySelectorAll<HTMLElement>('[data-outcome]'))
      outcome.toggleAttribute('data-shown', reached.includes(outcome.id));
    const outcome = this.querySelector<HTMLElement>('[data-shown]');
    find(this, '[data-waiting]').hidden = Boolean(outcome);
    find(this, '[type=reset]').hidden = !path.length;
    find(this, 'form [role=status]').textContent = outcome?.dataset.outcome ?? '';
    const query = String(new URLSearchParams(path.map(({ name, value }) => [name, value])));
    replaceAddress(new URL(`${location.pathname}${query && `?${query}`}${hash}`, location.href));
  }
}
