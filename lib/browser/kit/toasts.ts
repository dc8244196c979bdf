import { $, create } from './dom';
import { strings } from './strings';

export interface ToastOptions {
  action?: string;
  onAction?: () => void;
  seconds?: number;
}

export function toast(
  text: string,
  { action, onAction, seconds = action ? Infinity : 6 }: ToastOptions = {},
): HTMLElement {
  const element = create('div', 'toast');
  const opener = document.activeElement;
  const dismiss = () => {
    if (element.contains(document.activeElement) && opener instanceof HTMLElement) opener.focus();
    element.remove();
  };
  element.append(create('span', 'grow', text));
  if (action) {
    const button = create('button', '', action);
    const close = Object.assign(create('button', 'close'), { ariaLabel: strings.dismiss, onclick: dismiss });
    button.onclick = () => {
      dismiss();
      onAction?.();
    };
    element.append(button, close);
  }
  if (Number.isFinite(seconds)) setTimeout(dismiss, seconds * 1000);
  $('.kit-toasts')?.append(element);
  return element;
}
