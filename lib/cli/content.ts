import { soundHandbook } from '../content/diagnostics';
import { loadHandbook } from '../content/load';
import type { Handbook } from '../model/handbook';

/** The handbook of some content folders, each adding to those before it. */
export function loadSound(folders: string[]): Handbook {
  return folders.reduce<Handbook | undefined>(
    (base, folder) => soundHandbook(loadHandbook(folder, { base })),
    undefined,
  ) as Handbook;
}
