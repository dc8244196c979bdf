import { LEVELS, STATUSES } from './handbook';
import type { Example, Group, Handbook, LiveExample, Rule, Source, Topic } from './handbook';
import { compareIds } from './rule-id';

const indexes = new WeakMap<object, Map<string, unknown>>();

function byId<T extends { id: string }>(items: readonly T[], id: string): T {
  let index = indexes.get(items);
  if (!index) indexes.set(items, (index = new Map(items.map((item) => [item.id, item]))));
  const item = index.get(id);
  if (!item) throw new Error(`The handbook has no “${id}”`);
  return item as T;
}

export const getRule = (handbook: Handbook, id: string): Rule => byId(handbook.rules, id);
export const getTopic = (handbook: Handbook, id: string): Topic => byId(handbook.topics, id);
export const getSource = (handbook: Handbook, id: string): Source => byId(handbook.sources, id);

/** Current rules before historical ones, and `must` first within each. */
export function byImportance(a: Rule, b: Rule): number {
  return (
    STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
    LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) ||
    compareIds(a.id, b.id)
  );
}

export function rulesOf(handbook: Handbook, topic: string): Rule[] {
  return handbook.rules.filter((rule) => rule.topic === topic && rule.status !== 'retired').sort(byImportance);
}

/** Rules that live in another topic and are listed under this one too. */
export function guestRulesOf(handbook: Handbook, topic: string): Rule[] {
  return handbook.rules.filter((rule) => rule.also.includes(topic) && rule.status !== 'retired').sort(byImportance);
}

/** Every topic has a page, so that links to it work, but only one with rules is offered. */
export function listedTopics(handbook: Handbook): Topic[] {
  const used = new Set(handbook.rules.filter((rule) => rule.status !== 'retired').map((rule) => rule.topic));
  return handbook.topics.filter((topic) => used.has(topic.id));
}

export function groupedTopics(handbook: Handbook): { group: Group; topics: Topic[] }[] {
  const listed = listedTopics(handbook);
  return handbook.groups
    .map((group) => ({ group, topics: listed.filter((topic) => topic.group === group.id) }))
    .filter(({ topics }) => topics.length);
}

export function isLive(example: Example): example is LiveExample {
  return example.html !== null;
}
