import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { Document } from 'yaml';
import type { z } from 'zod';
import type { Point } from '../markdown/position';
import { FILE_START, suggest } from './diagnostics';
import type { Report } from './diagnostics';

type Shape = Record<string, z.ZodType>;

/** A node of a YAML file, which knows where it stands. */
export interface YamlNode {
  node: unknown;
  document: Document;
  locate: (node: unknown) => Point;
  report: Report;
}

export interface Fields<S extends Shape> {
  /** The keys that were valid. The others have been reported. */
  values: { [K in keyof S]?: z.output<S[K]> };
  /** Whether the key was written, validly or not. */
  has: (key: keyof S & string) => boolean;
  at: (key: keyof S & string, index?: number) => Point;
  items: (key: keyof S & string) => YamlNode[];
}

const QUOTE_IT = 'If a value contains “: ” or starts with a bracket or a quotation mark, put it in "double quotes".';

function reportFullWidth(text: string, report: Report): boolean {
  let found = false;
  text.split('\n').forEach((line, index) => {
    const slip = /^(\s*(?:- )?[\w-]+)(：|:\u3000)|^( *-?)\u3000/.exec(line);
    if (!slip) return;
    found = true;
    const name = slip[2] === '：' ? 'colon (U+FF1A)' : 'space (U+3000)';
    const at = { line: index + 1, column: slip[0].length };
    report(at, `YAML doesn’t understand a full-width ${name} here.`, 'Type the half-width one.');
  });
  return found;
}

/** Parses YAML with every value as text, so that `2.10` stays `2.10`. */
export function parseYaml(text: string, report: Report): YamlNode | null {
  if (reportFullWidth(text, report)) return null;
  const lines = new LineCounter();
  const document = parseDocument(text, { schema: 'failsafe', lineCounter: lines, prettyErrors: false });
  const pointAt = (offset: number): Point => {
    const { line, col } = lines.linePos(offset);
    return { line, column: col };
  };
  const locate = (node: unknown) => (isNode(node) && node.range ? pointAt(node.range[0]) : FILE_START);

  const errorLines = new Set<number>();
  for (const error of [...document.errors, ...document.warnings]) {
    const at = pointAt(error.pos[0]);
    if (errorLines.has(at.line)) continue;
    errorLines.add(at.line);
    report(at, `This isn’t valid YAML: ${error.message}.`, error.code === 'DUPLICATE_KEY' ? 'Keep one.' : QUOTE_IT);
  }
  if (errorLines.size) return null;

  visit(document, {
    Scalar(_, scalar) {
      if (scalar.type !== 'PLAIN' || !scalar.range || !/^ *#\S/.test(text.slice(scalar.range[1], scalar.range[2])))
        return;
      report(pointAt(scalar.range[1]), 'YAML drops everything after this “#”.', 'Put the value in "double quotes".');
    },
  });
  return { node: document.contents, document, locate, report };
}

/** The keys of a mapping, each with its value. */
export function entriesOf(yaml: YamlNode): { key: string; at: Point; value: YamlNode }[] {
  const node = isAlias(yaml.node) ? yaml.node.resolve(yaml.document) : yaml.node;
  if (isMap(node)) {
    return node.items.map(({ key, value }) => ({
      key: String(isScalar(key) ? key.value : key),
      at: yaml.locate(key),
      value: { ...yaml, node: value },
    }));
  }
  if (node !== null && !(isScalar(node) && !node.value)) {
    yaml.report(yaml.locate(node), 'Keys and values were expected here.', 'Write each as “key: value”.');
  }
  return [];
}

export function plainValue({ node, document, locate, report }: YamlNode): unknown {
  try {
    return isNode(node) ? node.toJS(document, { maxAliasCount: 20 }) : '';
  } catch {
    report(locate(node), 'This alias is unknown, or is used too often.', 'Write the value out.');
    return undefined;
  }
}

/** Validates key by key, so that one mistake doesn't hide the next. */
export function readFields<S extends Shape>(yaml: YamlNode, shape: S, required: (keyof S & string)[] = []): Fields<S> {
  const entries = new Map(entriesOf(yaml).map((entry) => [entry.key, entry]));
  const items = (key: string): YamlNode[] => {
    const node = entries.get(key)?.value.node;
    return isSeq(node) ? node.items.map((item) => ({ ...yaml, node: item })) : [];
  };
  const at = (key: string, index?: number): Point => {
    const item = index === undefined ? undefined : items(key)[index];
    return item ? yaml.locate(item.node) : (entries.get(key)?.at ?? yaml.locate(yaml.node));
  };

  const values: Record<string, unknown> = {};
  for (const [key, entry] of entries) {
    const schema = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (!schema) {
      const keys = Object.keys(shape);
      yaml.report(entry.at, `Unknown key “${key}”.`, suggest(key, keys, `The keys here are ${keys.join(', ')}.`));
      continue;
    }
    const value = plainValue(entry.value);
    if (value === undefined) continue;
    const result = schema.safeParse(value);
    if (result.success) values[key] = result.data;
    for (const issue of result.error?.issues ?? []) {
      const index = typeof issue.path[0] === 'number' ? issue.path[0] : undefined;
      const found: unknown = index === undefined ? value : (value as unknown[])[index];
      const hint = issue.message === 'text' ? ` ${QUOTE_IT}` : '';
      const shown = typeof found === 'string' ? `“${found}”` : 'this value';
      yaml.report(at(key, index), `“${key}” can’t take ${shown}.`, `It must be ${issue.message}.${hint}`);
    }
  }
  for (const key of required.filter((name) => !entries.has(name))) {
    yaml.report(at(key), `“${key}” is missing.`, `Add “${key}: …”.`);
  }
  return { values: values as Fields<S>['values'], has: (key) => entries.has(key), at, items };
}
