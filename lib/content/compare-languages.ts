import { toString } from 'hast-util-to-string';
import { visit } from 'unist-util-visit';
import { parseFragment } from '../markdown/parse-html';
import { SECTION_HEADINGS } from '../model/handbook';
import { citationFacts, ruleFacts } from '../model/schemas';
import { shownPath } from './diagnostics';
import { figuresMissingFrom } from './figures';
import type { RuleFile } from './rule-file';

// Emphasis and access-key marks follow the words, so they may differ.
const WORDING_TAGS = new Set(['b', 'strong', 'i', 'em', 'u', 'br', 'wbr', 'span', 'ruby', 'rt', 'mark', 'kbd', 'code']);
const TELLING_ATTRIBUTES = ['type', 'role', 'className', 'checked', 'disabled', 'hidden', 'open'];

/** An example without its words: its elements, their states, and the lengths in its styles. */
function outline(html: string): { shown: string; line: number }[] {
  const parts: { shown: string; line: number }[] = [];
  visit(parseFragment(html), 'element', (element) => {
    const { tagName, properties } = element;
    const css = tagName === 'style' ? toString(element) : String(properties.style ?? '');
    const details = [
      ...TELLING_ATTRIBUTES.filter((name) => properties[name]).map((name) =>
        properties[name] === true
          ? name
          : `${name.replace('Name', '')}="${String(properties[name]).replaceAll(',', ' ')}"`,
      ),
      ...(css.match(/[\d.]+px/g) ?? []),
    ];
    if (WORDING_TAGS.has(tagName) && !details.length) return;
    parts.push({ shown: `<${[tagName, ...details].join(' ')}>`, line: element.position?.start.line ?? 1 });
  });
  return parts;
}

function compareExamples(facts: RuleFile, words: RuleFile): void {
  const there = shownPath(facts.file);
  for (const example of words.examples) {
    const twin = facts.examples.find(({ name }) => name === example.name);
    if (!twin || twin.flags.has('localized') || example.flags.has('localized')) continue;
    const ours = outline(example.html ?? '');
    const theirs = outline(twin.html ?? '');
    const index = (ours.length > theirs.length ? ours : theirs).findIndex(
      (_, i) => ours[i]?.shown !== theirs[i]?.shown,
    );
    if (index < 0) continue;
    words.report(
      { line: example.at.line + (ours[index]?.line ?? 0), column: 1 },
      `This example has ${ours[index]?.shown ?? 'nothing more'} where ${there}:${twin.at.line + (theirs[index]?.line ?? 0)} has ${theirs[index]?.shown ?? 'nothing more'}.`,
      'Make them match or, if the languages need different markup, write ```html localized.',
    );
  }
}

function compareCitations(facts: RuleFile, words: RuleFile): void {
  const there = shownPath(facts.file);
  const order = (file: RuleFile) => file.citations.map((citation) => citation.values.source).join(', ');
  if (order(facts) !== order(words)) {
    const problem = `The sources here (${order(words) || 'none'}) are not those of ${there} (${order(facts) || 'none'}).`;
    words.report(words.fields.at('sources'), problem, 'List the same ones in the same order.');
    return;
  }
  words.citations.forEach((citation, index) => {
    for (const key of keysOf(citationFacts).filter(citation.has)) {
      words.report(citation.at(key), `“${key}” is a fact, and ${there} holds the facts.`, 'Remove it here.');
    }
    const twin = facts.citations[index];
    if (twin && twin.has('note') !== citation.has('note')) {
      words.report(
        citation.at('note'),
        `This citation has a note in only one of this file and ${there}.`,
        'Write it in both.',
      );
    }
  });
}

function reportMissing(file: RuleFile, other: RuleFile): void {
  const there = shownPath(other.file);
  for (const [id, { at }] of file.sections) {
    if (!other.sections.has(id))
      file.report(at, `${there} lacks this section.`, `Add “## ${SECTION_HEADINGS[id][other.lang]}” there.`);
  }
  for (const { kind, name, at } of file.examples) {
    if (other.sections.has(kind) && !other.examples.some((twin) => twin.name === name)) {
      file.report(at, `${there} lacks this example.`, 'Give both languages the same examples.');
    }
  }
  for (const { shown, at } of figuresMissingFrom(other, file)) {
    file.report(at, `The figure “${shown}” is not in ${there}.`, 'Give both languages the same figures.');
  }
}

const keysOf = <T extends object>(shape: T) => Object.keys(shape) as (keyof T & string)[];

/** Reports where a rule's two files don't say the same. */
export function compareLanguages(facts: RuleFile, words: RuleFile): void {
  const there = shownPath(facts.file);
  const [id, wordsId] = [facts.fields.values.id, words.fields.values.id];
  if (id && wordsId && id !== wordsId) {
    words.report(
      words.fields.at('id'),
      `This is ${wordsId}, but its twin ${there} is ${id}.`,
      'Give both the same ID.',
    );
  }
  for (const key of keysOf(ruleFacts).filter(words.fields.has)) {
    words.report(
      words.fields.at(key),
      `“${key}” is a fact, and ${there} holds the facts.`,
      'Keep it in that file alone.',
    );
  }
  compareCitations(facts, words);
  compareExamples(facts, words);
  reportMissing(facts, words);
  reportMissing(words, facts);
}
