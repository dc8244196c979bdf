type Method = (this: unknown, ...rest: unknown[]) => void;

/** An example may not pull the reader's focus or scroll position to itself while they are elsewhere on the page. */
export function guardFocus(): void {
  const guard = (prototype: object, name: string) => {
    const original = Reflect.get(prototype, name) as Method;
    const guarded: Method = function (...rest) {
      if (document.readyState !== 'complete') console.error(`An example must not call ${name}() as it loads`);
      else if (document.hasFocus()) original.apply(this, rest);
    };
    Reflect.set(prototype, name, guarded);
  };
  guard(HTMLElement.prototype, 'focus');
  guard(HTMLInputElement.prototype, 'select');
  guard(HTMLTextAreaElement.prototype, 'select');
  guard(HTMLDialogElement.prototype, 'showModal');
  guard(Element.prototype, 'scrollIntoView');
}
