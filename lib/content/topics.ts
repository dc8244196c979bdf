import fs from 'node:fs';
import path from 'node:path';
import type { RootContent } from 'mdast';
import { addHeadingIds } from '../markdown/heading-ids';
import { ALTERNATIVES_HEADING } from '../model/handbook';
import type { Group, Topic, TopicText } from '../model/handbook';
import { topicFacts, topicWords } from '../model/schemas';
import { FILE_START, shownPath, suggest } from './diagnostics';
import type { Report } from './diagnostics';
import { readDrawing } from './drawing';
import { compileProse } from './links';
import type { LinkContext } from './links';
import { splitSections } from './page-file';
import type { PageFile, Sections } from './page-file';
import { readFields } from './yaml';
import type { Fields } from './yaml';

const topicShape = { ...topicWords, ...topicFacts };

export interface TopicFile extends PageFile, Sections<'alternatives'> {
  fields: Fields<typeof topicShape>;
  anchors: Set<string>;
}

export function readTopicFile(page: PageFile): TopicFile {
  if (!/^[a-z\d]+([.-][a-z\d]+)*$/.test(page.name)) {
    page.report(
      FILE_START,
      `“${page.name}” can’t be part of an address.`,
      'Name the file with a–z, digits and hyphens; its title can be in any language.',
    );
  }
  const body = splitSections(page, { alternatives: ALTERNATIVES_HEADING });
  const headings = addHeadingIds(page.body, ['main', 'alternatives', 'rules', 'examples', 'also']);
  const anchors = new Set(['rules', ...body.sections.keys(), ...headings]);
  return { ...page, ...body, anchors, fields: readFields(page.frontMatter, topicShape, ['title']) };
}

function textOf(file: TopicFile, context: LinkContext): TopicText {
  const compile = (nodes: RootContent[] = []) => (nodes.length ? compileProse(nodes, file, context) : null);
  return {
    lang: file.lang,
    title: file.fields.values.title ?? file.name,
    names: file.fields.values.names ?? [],
    summary: compile(file.lead.slice(0, 1)),
    introduction: compile(file.lead.slice(1)),
    alternatives: compile(file.sections.get('alternatives')?.nodes),
  };
}

/** Makes topics of the files, given as one group to a topic, in the order of the home page. */
export function assembleTopics(
  twins: TopicFile[][],
  groups: Group[],
  context: LinkContext,
  reportIn: (file: string) => Report,
): Topic[] {
  const groupIds = groups.map((group) => group.id);
  const topics = new Map<string, { topic: Topic; file: string; order: number }>();
  for (const files of twins) {
    const facts = files.find((file) => file.fields.has('group')) ?? files[0];
    if (!facts) continue;
    const { group = '', order = Number.MAX_SAFE_INTEGER } = facts.fields.values;
    if (!groupIds.includes(group)) {
      const fix = suggest(group, groupIds, `Set “group” to one of ${groupIds.join(', ')}.`);
      facts.report(facts.fields.at('group'), group ? `Unknown group “${group}”.` : '“group” is missing.', fix);
    }
    for (const file of files.filter((twin) => twin !== facts)) {
      for (const key of (['group', 'order'] as const).filter(file.fields.has)) {
        file.report(
          file.fields.at(key),
          `“${key}” is a fact, and ${shownPath(facts.file)} holds the facts.`,
          'Keep it in that file alone.',
        );
      }
    }
    const earlier = topics.get(facts.name);
    if (earlier)
      facts.report(FILE_START, `The topic “${facts.name}” is also ${shownPath(earlier.file)}.`, 'Rename one.');
    const svg = path.join(path.dirname(facts.file), `${facts.name}.svg`);
    const drawing = fs.existsSync(svg) ? readDrawing(svg, reportIn(svg)) : null;
    const text = Object.fromEntries(files.map((file) => [file.lang, textOf(file, context)]));
    topics.set(facts.name, { topic: { id: facts.name, group, drawing, text }, file: facts.file, order });
  }
  return [...topics.values()]
    .sort((a, b) => groupIds.indexOf(a.topic.group) - groupIds.indexOf(b.topic.group) || a.order - b.order)
    .map(({ topic }) => topic);
}
