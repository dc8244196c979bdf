import { PROSE_SECTIONS } from '../model/handbook';
import type { Citation, Rule, RuleText } from '../model/handbook';
import { compareIds } from '../model/rule-id';
import { compareLanguages } from './compare-languages';
import { FILE_START, shownPath, suggest } from './diagnostics';
import { checkRuleId, compileProse } from './links';
import type { LinkContext } from './links';
import type { RuleFile } from './rule-file';

export interface RuleContext extends LinkContext {
  topicIds: ReadonlySet<string>;
  sourceIds: ReadonlySet<string>;
}

function checkFacts({ fields, citations, topic, report }: RuleFile, context: RuleContext): void {
  const { id, also = [], related = [], status, 'replaced-by': successor } = fields.values;
  const unknownTopic = (name: string) =>
    suggest(name, context.topicIds, `Use a topic from content/topics/, or add ${name}.en.md there.`);
  if (!fields.has('level'))
    report(fields.at('level'), '“level” is missing.', 'Add “level: must”, should or may to one of the rule’s files.');
  if (!context.topicIds.has(topic))
    report(FILE_START, `This file’s folder, “${topic}”, is an unknown topic.`, unknownTopic(topic));
  also.forEach((name, index) => {
    if (!context.topicIds.has(name))
      report(
        fields.at('also', index),
        `Unknown topic “${name}”.`,
        name.includes('、') ? 'Separate topics with “,”, not “、”.' : unknownTopic(name),
      );
  });
  related.forEach((other, index) => {
    if (other === id) report(fields.at('related', index), 'A rule can’t be related to itself.', 'Remove this ID.');
    else checkRuleId(other, fields.at('related', index), report, context);
  });
  if (successor) checkRuleId(successor, fields.at('replaced-by'), report, context);
  if (successor && successor === id)
    report(fields.at('replaced-by'), 'A rule can’t replace itself.', 'Name its successor.');
  if (status === 'retired' && !fields.has('replaced-by'))
    report(fields.at('status'), 'A retired rule must name its successor.', 'Add “replaced-by:” and its ID.');
  if (status !== 'retired' && successor)
    report(fields.at('replaced-by'), 'Only a retired rule has a successor.', 'Add “status: retired”, or remove this.');

  for (const citation of citations) {
    const { source, stance = 'agrees' } = citation.values;
    if (source && !context.sourceIds.has(source)) {
      report(
        citation.at('source'),
        `Unknown source “${source}”.`,
        suggest(source, context.sourceIds, 'Add it to content/sources.yaml.'),
      );
    }
    if (!citation.has('section'))
      report(
        citation.at('section'),
        'This citation has no “section”.',
        'Add the source’s own section number or heading.',
      );
    if (stance !== 'agrees' && !citation.has('note'))
      report(citation.at('stance'), `A stance of “${stance}” needs a note.`, 'Add “note:” with what the source says.');
  }
}

function citationsOf(file: RuleFile, facts: RuleFile): Citation[] {
  return facts.citations.map(({ values }, index) => {
    const own = file.citations[index]?.values;
    return {
      source: values.source ?? '',
      section: own?.section ?? values.section ?? '',
      stance: values.stance ?? 'agrees',
      strength: values.strength ?? null,
      note: own?.note ?? null,
      url: own?.url ?? values.url ?? null,
    };
  });
}

function textOf(file: RuleFile, facts: RuleFile, context: LinkContext): RuleText {
  const sections: RuleText['sections'] = {};
  for (const id of PROSE_SECTIONS) {
    const section = file.sections.get(id);
    if (section) sections[id] = compileProse(section.nodes, file, context);
  }
  return {
    lang: file.lang,
    title: file.fields.values.title ?? '',
    summary: compileProse(file.summary, file, context),
    symptoms: file.fields.values.symptoms ?? [],
    citations: citationsOf(file, facts),
    sections,
    examples: file.examples.map(({ kind, name, caption, html, steps, flags }) => {
      const twin = facts.examples.find((example) => example.name === name);
      return {
        kind,
        name,
        html,
        caption: compileProse(caption, file, context),
        steps: steps.length ? steps : (twin?.steps ?? []),
        height: null,
        wide: flags.has('wide') || (twin?.flags.has('wide') ?? false),
      };
    }),
  };
}

function linkBothWays(rules: Rule[]): void {
  const links = new Map(rules.map((rule) => [rule.id, new Set(rule.related)]));
  for (const rule of rules) for (const other of rule.related) links.get(other)?.add(rule.id);
  for (const rule of rules)
    rule.related = [...(links.get(rule.id) ?? [])].filter((id) => links.has(id)).sort(compareIds);
}

/** Makes rules of the files, given as one group to a rule. */
export function assembleRules(
  groups: RuleFile[][],
  isIncomplete: (file: RuleFile) => boolean,
  context: RuleContext,
): Rule[] {
  const owners = new Map<string, RuleFile>();
  const rules: Rule[] = [];
  for (const files of groups) {
    const facts = files.find((file) => file.fields.has('level')) ?? files[0];
    if (!facts) continue;
    // The file that couldn't be read may be the one with the facts.
    if (facts.fields.has('level') || !isIncomplete(facts)) checkFacts(facts, context);
    for (const file of files) if (file !== facts) compareLanguages(facts, file);
    const text = Object.fromEntries(files.map((file) => [file.lang, textOf(file, facts, context)]));

    const { values } = facts.fields;
    if (!values.id) continue;
    const owner = owners.get(values.id);
    if (owner) {
      const fix = 'Give the newer rule an unused number or, if this is its translation, the same file name.';
      facts.report(facts.fields.at('id'), `${values.id} is also the ID of ${shownPath(owner.file)}.`, fix);
      continue;
    }
    owners.set(values.id, facts);
    rules.push({
      id: values.id,
      topic: facts.topic,
      also: [...new Set(values.also)].filter((topic) => topic !== facts.topic),
      level: values.level ?? 'may',
      status: values.status ?? 'current',
      replacedBy: values['replaced-by'] ?? null,
      applies: values.applies ?? [],
      domain: values.domain ?? null,
      related: values.related ?? [],
      factsLang: facts.lang,
      text,
    });
  }
  linkBothWays(rules);
  return rules.sort((a, b) => compareIds(a.id, b.id));
}
