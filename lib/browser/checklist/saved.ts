import type { Checklist } from '../../checklist/state';
import type { Digest } from '../../export/digest';
import { create, lang } from '../page';
import { linkButton } from '../tool-parts';
import { addressOf, savedChecklists, writeChecklist } from './session';
import { t } from './strings';

/** What a checklist is called: its own name, or else what it covers. */
export function nameOf({ name, selection }: Checklist, { lists, topics }: Digest): string {
  const covered = [lists.find(({ id }) => id === selection.list)?.title, ...selection.topics.map((id) => topics[id])];
  const known = covered.filter((each) => typeof each === 'string');
  return (
    name.trim() || known.slice(0, 3).join(lang === 'ja' ? '、' : ', ') + (known.length > 3 ? '…' : '') || t.untitled
  );
}

/** The other checklists in this browser. A deleted one can be brought back until the list is next drawn. */
export function drawSaved(currentId: string, digest: Digest): HTMLElement[] {
  const others = savedChecklists().saved.filter(({ id }) => id !== currentId);
  return others.map(({ id, checklist }) => {
    const name = nameOf(checklist, digest);
    const item = create('li', { className: 'flex flex-wrap items-baseline gap-x-3 py-1' });
    const facts = `${t.marked(Object.keys(checklist.entries).length)} · ${new Date(checklist.changed).toLocaleDateString(lang, { dateStyle: 'medium' })}`;
    const set = (kept: Checklist | null) => {
      if (!writeChecklist(id, kept)) return;
      item.replaceChildren(...(kept ? present : absent));
      item.querySelector('button')?.focus();
    };
    const present = [
      create('a', { href: addressOf(id, checklist), className: 'link min-w-0 wrap-anywhere' }, name),
      create('span', { className: 'grow text-muted' }, facts),
      Object.assign(
        linkButton(t.delete, () => set(null)),
        { ariaLabel: `${t.delete}: ${name}` },
      ),
    ];
    const absent = [create('span', { className: 'grow' }, t.deleted(name)), linkButton(t.undo, () => set(checklist))];
    item.append(...present);
    return item;
  });
}
