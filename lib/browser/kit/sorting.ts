import { $$, handle } from './dom';
import { lang } from './strings';

const collator = new Intl.Collator(lang, { numeric: true });

function compare(a: string, b: string): number {
  const [x = NaN, y = NaN] = [a, b].map((text) =>
    Number(/^[$¥€£]?(-?[\d.]+)[^\d]*$/.exec(text.replaceAll(',', '').replace('−', '-'))?.[1]),
  );
  return Number.isNaN(x - y) ? collator.compare(a, b) : x - y;
}

export function listenToSorting(): void {
  handle('click', 'thead th > button:not([aria-haspopup])', (_, button) => {
    const header = button.closest('th');
    const table = button.closest('table');
    const body = table?.tBodies[0];
    if (!header || !table || !body) return;
    const ascends = header.ariaSort !== 'ascending';
    for (const other of $$('th[aria-sort]', table)) other.ariaSort = null;
    header.ariaSort = ascends ? 'ascending' : 'descending';
    const valueOf = (row: HTMLTableRowElement) => {
      const cell = row.cells[header.cellIndex];
      return cell?.dataset.value ?? cell?.textContent.trim() ?? '';
    };
    body.append(...[...body.rows].sort((a, b) => (ascends ? 1 : -1) * compare(valueOf(a), valueOf(b))));
  });
}
