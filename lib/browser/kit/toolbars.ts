import { $$, handle, isShown, isTextField } from './dom';
import { axisOf, ensureTabStop, itemForKey, setTabStop } from './roving';

const controlsOf = (toolbar: Element) =>
  $$('button, a[href], input, select', toolbar).filter((control) => !control.closest('[role=menu]'));

export function prepareToolbars(): void {
  for (const toolbar of $$('[role=toolbar]')) ensureTabStop(controlsOf(toolbar));
}

export function listenToToolbars(): void {
  handle('focusin', '[role=toolbar]', ({ target }, toolbar) => {
    const controls = controlsOf(toolbar);
    const focused = controls.find((control) => control === target);
    if (focused) setTabStop(controls, focused);
  });

  handle('keydown', '[role=toolbar]', (event, toolbar) => {
    const controls = controlsOf(toolbar).filter((control) => isShown(control) && !control.matches(':disabled'));
    const current = controls.find((control) => control === event.target);
    if (!current || (isTextField(current) && !leavesField(event.key, current))) return;
    const next = itemForKey(event.key, controls, current, axisOf(toolbar), true);
    if (next) event.preventDefault();
    next?.focus();
  });
}

function leavesField(key: string, field: HTMLElement): boolean {
  if (!(field instanceof HTMLInputElement)) return false;
  return (
    (key === 'ArrowLeft' && !field.selectionEnd) ||
    (key === 'ArrowRight' && (field.selectionStart ?? Infinity) >= field.value.length)
  );
}
