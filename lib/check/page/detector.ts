import type { Lang } from '../../model/language';

/** An element that breaks a rule, and what was seen there. */
export interface Sighting extends Record<Lang, string> {
  element: Element;
}

export interface Detector {
  rule: string;
  find: () => Sighting[] | Promise<Sighting[]>;
}
