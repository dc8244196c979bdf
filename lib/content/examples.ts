import type { Code, RootContent } from 'mdast';
import { startOf } from '../markdown/position';
import type { Point } from '../markdown/position';
import { EXAMPLE_KINDS, SECTION_HEADINGS, STEP_ACTIONS } from '../model/handbook';
import type { ExampleKind, Step } from '../model/handbook';
import { suggest } from './diagnostics';
import type { Report } from './diagnostics';
import type { PageFile, Sections } from './page-file';

export interface ExampleDraft {
  kind: ExampleKind;
  name: string;
  at: Point;
  caption: RootContent[];
  html: string | null;
  steps: Step[];
  flags: Set<string>;
}

const FLAGS = ['wide', 'localized'];

function readSteps(text: string, at: Point, report: Report): Step[] {
  return text.split(';').flatMap((step) => {
    const [, word = '', argument = ''] = /^\s*(\S*)\s*(.*?)\s*$/.exec(step) ?? [];
    if (!word) return [];
    const action = STEP_ACTIONS.find((known) => known === word);
    if (action && argument) return [{ action, argument }];
    const fix = action ? 'Say what it acts on.' : suggest(word, STEP_ACTIONS, `Steps are ${STEP_ACTIONS.join(', ')}.`);
    report(at, `Can’t read the step “${step.trim()}”.`, fix);
    return [];
  });
}

function readFence(code: Code, report: Report): Pick<ExampleDraft, 'steps' | 'flags'> {
  const [whole = '', steps = ''] = /try="(.*)"/.exec(code.meta ?? '') ?? [];
  const flags = new Set((code.meta ?? '').replace(whole, '').split(/\s+/).filter(Boolean));
  for (const flag of flags) {
    if (FLAGS.includes(flag)) continue;
    report(
      startOf(code),
      `Unknown word “${flag}” after \`\`\`html.`,
      suggest(flag, FLAGS, 'Use wide, localized or try="…".'),
    );
  }
  return { steps: readSteps(steps, startOf(code), report), flags };
}

function readSection(kind: ExampleKind, at: Point, nodes: RootContent[], report: Report): ExampleDraft[] {
  const examples: ExampleDraft[] = [];
  let caption: RootContent[] = [];
  for (const node of nodes) {
    if (node.type !== 'code' || node.lang?.toLowerCase() !== 'html') {
      caption.push(node);
      continue;
    }
    if (!caption.length) report(startOf(node), 'This example has no caption.', 'Put a paragraph before it.');
    if (!node.value.trim()) report(startOf(node), 'This example is empty.', 'Write its HTML, or remove the block.');
    const name = examples.length ? `${kind}-${examples.length + 1}` : kind;
    examples.push({ kind, name, at: startOf(node), caption, html: node.value, ...readFence(node, report) });
    caption = [];
  }
  const last = examples.at(-1);
  if (!last) return [{ kind, name: kind, at, caption, html: null, steps: [], flags: new Set() }];
  last.caption.push(...caption);
  return examples;
}

export function readExamples({ report, lang }: PageFile, { sections }: Sections<string>): ExampleDraft[] {
  const examples = EXAMPLE_KINDS.flatMap((kind) => {
    const section = sections.get(kind);
    return section ? readSection(kind, section.at, section.nodes, report) : [];
  });
  const bad = examples.find((example) => example.kind === 'bad');
  const good = examples.find((example) => example.kind === 'good');
  if (bad && (!good || (bad.html !== null && good.html === null))) {
    const fix = `Show the same screen done right under “## ${SECTION_HEADINGS.good[lang]}”.`;
    report(bad.at, 'This bad example has no good one.', fix);
  }
  return examples;
}
