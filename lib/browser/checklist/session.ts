import { checklistIn, hashOf, SHARED } from '../../checklist/link';
import { blankChecklist, queryOf, readChecklist, selectionIn } from '../../checklist/state';
import type { Checklist } from '../../checklist/state';
import { replaceAddress } from '../form-address';
import { readStored, storedKeys, writeStored } from '../stored';

const PREFIX = 'ui-handbook:checklist:';

/** In the address, in place of an ID: don't take up an earlier checklist. */
export const NEW = 'new';

const read = (id: string) => readStored(PREFIX + id, readChecklist);
export const writeChecklist = (id: string, checklist: Checklist | null): boolean => writeStored(PREFIX + id, checklist);

/** What this browser holds, the latest first, and the text of whatever can't be read. */
export function savedChecklists(): { saved: { id: string; checklist: Checklist }[]; unreadable: string[] } {
  const all = storedKeys(PREFIX).map((key) => ({ id: key.slice(PREFIX.length), ...readStored(key, readChecklist) }));
  return {
    saved: all
      .flatMap(({ id, value }) => (value ? { id, checklist: value } : []))
      .sort((a, b) => b.checklist.changed - a.checklist.changed),
    unreadable: all.flatMap(({ raw }) => raw ?? []),
  };
}

export const addressOf = (id: string, { selection }: Checklist): string =>
  `${location.pathname}?${[id && `id=${encodeURIComponent(id)}`, queryOf(selection)].filter(Boolean).join('&')}`.replace(
    /\?$/,
    '',
  );

const freshId = () => crypto.getRandomValues(new Uint32Array(2)).join('').slice(0, 14);

export type Origin = 'own' | 'resumed' | 'received' | 'elsewhere' | 'badLink';

/** The checklist that this page shows, and its place in the address and in storage. */
export class Session {
  checklist = blankChecklist(selectionIn(new URLSearchParams(location.search)));
  id = new URLSearchParams(location.search).get('id') ?? '';
  origin: Origin = 'own';
  isUnsaved = false;

  constructor() {
    if (location.hash.startsWith(SHARED)) {
      this.#receive(checklistIn(location.hash));
    } else if (!this.id) {
      this.#resume(Boolean(queryOf(this.checklist.selection)));
    } else if (this.id !== NEW) {
      const { value, raw } = read(this.id);
      if (value) this.#open(this.id, value);
      else if (raw === undefined) this.origin = 'elsewhere';
    }
  }

  /** Takes in what another tab has stored. */
  refresh(): void {
    if (this.isUnsaved) return;
    if (!this.id && queryOf(this.checklist.selection)) this.#resume(true);
    else this.checklist = read(this.id).value ?? this.checklist;
  }

  /** Changes what is stored now, so that another tab's work is kept. A mere selection is kept only in the address. */
  change(change: (checklist: Checklist) => Checklist): void {
    const { value, raw } = read(this.id);
    const checklist = { ...change((!this.isUnsaved && value) || this.checklist), changed: Date.now() };
    const hasWork = Boolean(value) || checklist.name !== '' || Object.keys(checklist.entries).length > 0;
    // What can't be read is never written over.
    const isFree = !['', NEW].includes(this.id) && raw === undefined;
    const id = hasWork && !isFree ? freshId() : this.id;
    this.isUnsaved = hasWork && !writeChecklist(id, checklist);
    this.#open(id, checklist);
  }

  #open(id: string, checklist: Checklist): void {
    Object.assign(this, { id, checklist });
    // Where it can't be stored, the address is what lets it survive a reload.
    replaceAddress(new URL(this.isUnsaved ? hashOf(checklist) : addressOf(id, checklist), location.href));
  }

  #resume(mustMatch: boolean): void {
    const wanted = queryOf(this.checklist.selection);
    const last = savedChecklists().saved.find(({ checklist }) => !mustMatch || queryOf(checklist.selection) === wanted);
    if (!last) return;
    this.origin = 'resumed';
    this.#open(last.id, last.checklist);
  }

  #receive(checklist: Checklist | null): void {
    this.origin = checklist ? 'received' : 'badLink';
    this.id = NEW;
    if (!checklist) return;
    const same = savedChecklists().saved.find(
      (each) => hashOf({ ...each.checklist, changed: 0 }) === hashOf({ ...checklist, changed: 0 }),
    );
    if (same) this.#open(same.id, same.checklist);
    else this.change(() => checklist);
  }
}
