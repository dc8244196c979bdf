import { $$, byIds, handle, isDisabled, isManual } from './dom';

const boxesOf = (master: HTMLElement) => $$<HTMLInputElement>(`input[name="${master.dataset.selectAll}"]`);
const own = <T extends HTMLElement>(selector: string) => $$<T>(selector).filter((element) => !isManual(element));
const seen = new WeakSet<Element>();

function syncDependents(): void {
  for (const master of own<HTMLInputElement>('[data-select-all]')) {
    const boxes = boxesOf(master);
    master.checked = boxes.length > 0 && boxes.every((box) => box.checked);
    master.indeterminate = !master.checked && boxes.some((box) => box.checked);
  }
  const enablers = own<HTMLInputElement>('[data-enables]');
  for (const target of new Set(enablers.flatMap((box) => byIds(box.dataset.enables)))) {
    const isOn = enablers.some((box) => box.checked && !box.disabled && byIds(box.dataset.enables).includes(target));
    target.toggleAttribute('disabled', !isOn);
  }
}

function showValue(field: HTMLInputElement): void {
  for (const output of $$<HTMLOutputElement>('output[for]').filter(({ htmlFor }) => htmlFor.value === field.id)) {
    output.value = field.value;
  }
}

export function prepareFields(): void {
  for (const element of $$('[data-mixed], output[for], [data-autofocus]').filter((fresh) => !seen.has(fresh))) {
    seen.add(element);
    if (element.matches('[data-autofocus]')) element.autofocus = true;
    if (element instanceof HTMLInputElement && element.matches('[data-mixed]')) element.indeterminate = true;
    const field =
      element instanceof HTMLOutputElement && !element.value && document.getElementById(element.htmlFor.value);
    if (field instanceof HTMLInputElement) showValue(field);
  }
  syncDependents();
}

export function listenToFields(): void {
  handle('change', 'input', (_, field) => {
    if (field instanceof HTMLInputElement && field.dataset.selectAll) {
      for (const box of boxesOf(field)) if (!box.disabled) box.checked = field.checked;
    }
    syncDependents();
  });

  // First, so that an example's own listener can add a unit.
  const onInput = ({ target }: Event) => {
    if (target instanceof HTMLInputElement && target.id && !isManual(target)) showValue(target);
  };
  addEventListener('input', onInput, true);

  handle('click', '[aria-pressed]', (_, button) => {
    if (isDisabled(button)) return;
    const set = button.closest('.segmented');
    if (set) for (const other of $$('[aria-pressed]', set)) other.ariaPressed = String(other === button);
    else button.ariaPressed = String(button.ariaPressed !== 'true');
  });
}
