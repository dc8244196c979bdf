import fs from 'node:fs';
import path from 'node:path';
import type { Handbook } from '../model/handbook';
import { prefixOf, RULE_IDS_IN_TEXT } from '../model/rule-id';
import { FILE_START, reporter } from './diagnostics';
import type { Diagnostic } from './diagnostics';
import { listFiles } from './files';
import { addHeights, heightsFile, readHeights } from './heights';
import type { LinkTarget } from './links';
import { readGroups, readSources, readSynonyms } from './lists';
import { readPageFile } from './page-file';
import type { MarkdownCache, PageFile } from './page-file';
import { checkPublishedIds, publishedIdsFile } from './published-ids';
import { readRuleFile } from './rule-file';
import { assembleRules } from './rules';
import { assembleTopics, readTopicFile } from './topics';

export interface Loaded {
  /** Whole only when there are no diagnostics. */
  handbook: Handbook;
  diagnostics: Diagnostic[];
  /** Each rule's Markdown files, by its ID. */
  filesOf: Map<string, string[]>;
}

/** What the two languages' files of one rule or topic have in common. */
const stemOf = (file: string) => file.normalize('NFC').replace(/(\.\w+)?\.md$/, '');

function groupTwins<T extends PageFile>(files: T[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const file of files) groups.set(stemOf(file.file), [...(groups.get(stemOf(file.file)) ?? []), file]);
  return [...groups.values()];
}

/** The ID in a file that couldn't be parsed, so that its one mistake doesn't also break every link to it. */
function guessId(file: string): string[] {
  const line = fs
    .readFileSync(file, 'utf8')
    .split('\n')
    .find((text) => /^id\b/.test(text));
  return line?.match(RULE_IDS_IN_TEXT) ?? [];
}

/** Reads the content folders, in order, into one handbook, and finds every problem in them. */
export function loadHandbook(contentFolders: readonly string[], cache?: MarkdownCache): Loaded {
  const folders = contentFolders.map((folder) => path.resolve(folder));
  const diagnostics: Diagnostic[] = [];
  const reportIn = (file: string) => reporter(diagnostics, file);
  const inEach = <T>(name: string, read: (file: string) => T[]) =>
    folders.flatMap((folder) => read(path.join(folder, name)));

  const unread: string[] = [];
  const readPages = (name: string, depth: number) =>
    inEach(name, (root) =>
      listFiles(root)
        .filter((file) => /\.(md|mdx|markdown)$/i.test(file))
        .flatMap((file) => {
          const isPlaced = path.relative(root, file).split(path.sep).length === depth;
          if (!isPlaced)
            reportIn(file)(
              FILE_START,
              'This file is in the wrong folder.',
              'Rules go in rules/{topic}/, and topics in topics/.',
            );
          const page = isPlaced ? readPageFile(file, reportIn(file), cache) : null;
          if (!page) unread.push(file);
          return page ?? [];
        }),
    );

  const groups = inEach('groups.yaml', (file) => readGroups(file, reportIn(file)));
  const sources = inEach('sources.yaml', (file) => readSources(file, reportIn(file)));
  const synonyms = inEach('synonyms.yaml', (file) => readSynonyms(file, reportIn(file)));
  const topicFiles = readPages('topics', 1).map(readTopicFile);
  const ruleFiles = readPages('rules', 2).map(readRuleFile);

  const targets = new Map<string, LinkTarget>();
  const filesOf = new Map<string, string[]>();
  for (const { file, name, anchors } of topicFiles)
    targets.set(file.normalize('NFC'), { properties: { dataTopic: name }, anchors });
  for (const { file, fields, anchors } of ruleFiles) {
    const { id = '' } = fields.values;
    targets.set(file.normalize('NFC'), { properties: { dataRule: id }, anchors });
    if (id) filesOf.set(id, [...(filesOf.get(id) ?? []), file]);
  }
  const ruleIds = new Set([...filesOf.keys(), ...unread.flatMap(guessId)]);
  const context = {
    folders,
    targets,
    ruleIds,
    prefixes: new Set([...ruleIds].map(prefixOf)),
    topicIds: new Set(topicFiles.map((file) => file.name)),
    sourceIds: new Set(sources.map((source) => source.id)),
    images: {},
  };

  const unreadStems = new Set(unread.map(stemOf));
  const topics = assembleTopics(groupTwins(topicFiles), groups, context, reportIn);
  const rules = assembleRules(groupTwins(ruleFiles), ({ file }) => unreadStems.has(stemOf(file)), context);
  for (const file of folders.map(heightsFile)) addHeights(rules, readHeights(file));
  for (const file of folders.map(publishedIdsFile)) checkPublishedIds(file, ruleIds, reportIn(file));
  return { handbook: { groups, topics, sources, rules, synonyms, images: context.images }, diagnostics, filesOf };
}
