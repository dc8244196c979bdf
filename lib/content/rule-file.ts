import path from 'node:path';
import type { RootContent } from 'mdast';
import { addHeadingIds } from '../markdown/heading-ids';
import { startOf } from '../markdown/position';
import { SECTION_HEADINGS } from '../model/handbook';
import { citationFacts, citationWords, ruleFacts, ruleWords } from '../model/schemas';
import { readExamples } from './examples';
import type { ExampleDraft } from './examples';
import { splitSections } from './page-file';
import type { PageFile, Sections } from './page-file';
import { readFields } from './yaml';
import type { Fields } from './yaml';

const ruleShape = { ...ruleWords, ...ruleFacts };
const citationShape = { ...citationWords, ...citationFacts };

/** Anchors of every rule page, which a subheading must not take. */
const PAGE_ANCHORS = ['main', 'sources', 'related', 'symptoms'];

/** One language's file of a rule, read but not yet checked against any other file. */
export interface RuleFile extends PageFile {
  topic: string;
  fields: Fields<typeof ruleShape>;
  citations: Fields<typeof citationShape>[];
  summary: RootContent[];
  sections: Sections<keyof typeof SECTION_HEADINGS>['sections'];
  examples: ExampleDraft[];
  anchors: Set<string>;
}

export function readRuleFile(page: PageFile): RuleFile {
  const { report } = page;
  const fields = readFields(page.frontMatter, ruleShape, ['id', 'title']);
  const body = splitSections(page, SECTION_HEADINGS);
  const [summary, extra] = body.lead;
  if (summary?.type !== 'paragraph') {
    report(
      startOf(summary ?? page.body.children[0]),
      'The summary is missing.',
      'Start the body with a paragraph on why the rule matters.',
    );
  } else if (extra) {
    const fix = `Move this under a section, such as “## ${SECTION_HEADINGS.background[page.lang]}”.`;
    report(startOf(extra), 'Only the summary, one paragraph, comes before the first section.', fix);
  }
  for (const { at, nodes } of body.sections.values()) {
    if (!nodes.length) report(at, 'This section is empty.', 'Write it, or remove its heading.');
  }
  const examples = readExamples(page, body);
  const exampleNames = examples.map((example) => example.name);
  const headings = addHeadingIds(page.body, [
    ...new Set([...PAGE_ANCHORS, ...Object.keys(SECTION_HEADINGS), ...exampleNames]),
  ]);
  return {
    ...page,
    topic: path.basename(path.dirname(page.file)),
    fields,
    citations: fields.items('sources').map((item) => readFields(item, citationShape, ['source'])),
    summary: body.lead.slice(0, 1),
    sections: body.sections,
    examples,
    anchors: new Set(['sources', ...body.sections.keys(), ...exampleNames, ...headings]),
  };
}
