const fieldsOf = (form: HTMLFormElement) => [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')];

/** Fills a form from the page's address. A value that no option has is left out. */
export function readAddress(form: HTMLFormElement): void {
  const parameters = new URLSearchParams(location.search);
  for (const field of fieldsOf(form)) {
    field.value = parameters.get(field.name) ?? '';
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.value = '';
  }
}

export function writeAddress(form: HTMLFormElement): void {
  const url = new URL(location.href);
  for (const { name, value } of fieldsOf(form)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  replaceAddress(url);
}

export function replaceAddress(url: URL): void {
  try {
    if (url.href !== location.href) history.replaceState(history.state, '', url);
  } catch {
    // Safari limits how often the address may change. The next change catches up.
  }
}

export function clearFilters(form: HTMLFormElement): void {
  const lists = [...form.querySelectorAll('select')];
  for (const list of lists) list.value = '';
  form.dispatchEvent(new Event('change'));
}
