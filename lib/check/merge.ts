import type { Observation } from './protocol';

/** Where one element breaks both, the rule at the left says more exactly what is wrong, and speaks for the others. */
const SPEAKS_FOR: Record<string, string[]> = {
  'UI-105': ['UI-480', 'UI-481'],
  'UI-161': ['UI-205'],
  'UI-174': ['UI-407'],
  'UI-195': ['UI-293'],
  'UI-205': ['UI-407'],
  'UI-388': ['UI-386'],
  'UI-460': ['UI-480', 'UI-481'],
  'UI-481': ['UI-480', 'UI-760'],
  'UI-643': ['UI-685'],
};

const speaksFor = (one: Observation, other: Observation) => SPEAKS_FOR[one.rule]?.includes(other.rule);

/** One observation for each fault, with the other rules that it breaks. */
export function mergeRepeats(observations: Observation[]): (Observation & { also: string[] })[] {
  const byElement = new Map<string, Observation[]>();
  const distinct = observations.filter((observation) => {
    const here = byElement.get(observation.selector) ?? [];
    const isNew = !here.some(({ rule }) => rule === observation.rule);
    if (isNew) byElement.set(observation.selector, [...here, observation]);
    return isNew;
  });
  return distinct.flatMap((observation) => {
    const here = byElement.get(observation.selector) ?? [];
    if (here.some((other) => speaksFor(other, observation))) return [];
    return { ...observation, also: here.filter((other) => speaksFor(observation, other)).map(({ rule }) => rule) };
  });
}
