import type { Line } from '../../checklist/select';
import { MARKS } from '../../checklist/state';
import type { Entry } from '../../checklist/state';
import type { DigestRule } from '../../export/digest';
import { SECTION_HEADINGS } from '../../model/handbook';
import { create, find, lang } from '../page';
import { fill, ruleLine } from '../tool-parts';
import { t } from './strings';

function figure({ kind, title, caption, path, height }: DigestRule['examples'][number], base: string): HTMLElement {
  const frame = create('iframe', { src: base + path, title, loading: 'lazy' });
  frame.style.setProperty('--height', `${height ?? 200}px`);
  const band = create(
    'div',
    { className: 'band' },
    create('b', { className: 'name' }, SECTION_HEADINGS[kind][lang]),
    create('p', { className: 'text-sm' }, caption),
  );
  const example = Object.assign(document.createElement('live-example'), { className: 'figure' });
  example.dataset.kind = kind;
  example.append(band, frame);
  return example;
}

/** Fills a row's reason and examples, which are left out until they are wanted. */
export function reveal(details: HTMLDetailsElement): void {
  details.open = true;
  details.dispatchEvent(new Event('toggle'));
}

function reason(rule: DigestRule, base: string): HTMLElement {
  const details = create('details', { className: 'reason' }, create('summary', {}, t.why));
  details.ontoggle = () => {
    if (details.children.length > 1) return;
    details.append(
      create('p', { className: 'mt-1 mb-2 text-sm', lang: rule.lang }, rule.summary.join('')),
      create('div', { className: 'figures' }, ...rule.examples.map((example) => figure(example, base))),
    );
  };
  return details;
}

function row({ id, rule }: Line, base: string, onChange: (id: string, change: Partial<Entry>) => void): HTMLElement {
  const marks = (['', ...MARKS] as const).map((mark) =>
    create(
      'label',
      {},
      create('input', { type: 'radio', name: id, value: mark, onchange: () => onChange(id, { mark }) }),
      t.marks[mark],
    ),
  );
  const group = create('div', { className: 'marks', role: 'radiogroup' }, ...marks);
  const note = create('textarea', { rows: 1, className: 'field', oninput: () => onChange(id, { note: note.value }) });
  group.setAttribute('aria-labelledby', `${id}-title`);
  note.setAttribute('aria-describedby', `${id}-title`);
  return create(
    'li',
    { id, className: 'check-row' },
    rule ? ruleLine(rule, base) : create('p', { id: `${id}-title`, className: 'py-1.5' }, `${id} ${t.unknown}`),
    create(
      'div',
      { className: 'answer' },
      group,
      create('label', { className: 'note' }, create('span', {}, t.note), note),
    ),
    create('p', { className: 'printed-note' }),
    ...(rule ? [reason(rule, base)] : []),
  );
}

export function drawRows(lines: Line[], base: string, onChange: Parameters<typeof row>[2]): HTMLElement[] {
  return [...Map.groupBy(lines, ({ heading }) => heading ?? t.others)].flatMap(([heading, own]) => [
    create('h3', { className: 'mt-6 mb-1 text-lg font-semibold break-after-avoid' }, heading),
    create('ul', {}, ...own.map((line) => row(line, base, onChange))),
  ]);
}

export function fillRows(lines: Line[]): void {
  for (const { id, mark, note } of lines) {
    const item = document.getElementById(id);
    if (!item) continue;
    item.dataset.mark = mark;
    find<HTMLInputElement>(item, `[value="${mark}"]`).checked = true;
    fill(find<HTMLTextAreaElement>(item, 'textarea'), note);
    find(item, '.printed-note').textContent = note;
  }
}
