import path from 'node:path';
import { suggest } from '../content/diagnostics';
import type { Loaded } from '../content/load';
import { UsageError } from '../model/failure';
import type { Rule } from '../model/handbook';

export interface Selection {
  rules: Rule[];
  hasFile: (file: string) => boolean;
}

/** The part of the content that some topics and rule IDs name. No names select everything. */
export function select({ handbook, filesOf }: Loaded, names: readonly string[]): Selection {
  const known = [...handbook.topics.map((topic) => topic.id), ...filesOf.keys()];
  for (const name of names.filter((given) => !known.includes(given))) {
    throw new UsageError(
      `“${name}” is neither a topic nor a rule. ${suggest(name, known, 'Give a folder of content/rules, or an ID.')}`,
    );
  }
  const isNamed = (...candidates: string[]) => !names.length || candidates.some((name) => names.includes(name));
  const rules = handbook.rules.filter((rule) => isNamed(rule.id, rule.topic));
  const files = new Set(rules.flatMap((rule) => filesOf.get(rule.id) ?? []));
  const topicOf = (file: string) => {
    const folder = path.basename(path.dirname(file));
    return folder === 'topics' ? (path.basename(file).split('.')[0] ?? '') : folder;
  };
  return { rules, hasFile: (file) => files.has(file) || isNamed(topicOf(file)) };
}
