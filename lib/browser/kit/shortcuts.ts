import { $$, handle, isDisabled, isManual, isShown, isTextField } from './dom';

function isPressed(shortcut: string, event: KeyboardEvent): boolean {
  const parts = shortcut.toLowerCase().split('+');
  const key = parts.pop();
  // On a Mac, Option changes the letter, so the key's place counts too.
  const names = [event.key, event.code.replace(/^(Key|Digit)/, '')].map((name) => name.toLowerCase());
  return (
    names.some((name) => name === key) &&
    (parts.includes('control') || parts.includes('meta')) === (event.ctrlKey || event.metaKey) &&
    parts.includes('alt') === event.altKey &&
    (parts.includes('shift') === event.shiftKey || /^[^a-z\d]$/.test(key ?? ''))
  );
}

export function listenToShortcuts(): void {
  handle('keydown', '*', (event, target) => {
    if (isTextField(target) && event.key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey) return;
    const control = $$('[aria-keyshortcuts]', $$('dialog:modal').at(-1)).find(
      (element) =>
        (isShown(element) || element.matches('[role=menu] *')) &&
        !isDisabled(element) &&
        !isManual(element) &&
        element.ariaKeyShortcuts?.split(' ').some((shortcut) => isPressed(shortcut, event)),
    );
    if (!control) return;
    event.preventDefault();
    if (event.altKey || control.matches('input, select, textarea')) control.focus();
    control.click();
  });
}
