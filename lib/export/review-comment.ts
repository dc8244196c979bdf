import type { ElementContent, RootContent } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Handbook, Rule } from '../model/handbook';
import { LEVEL_NAMES, STATUS_NAMES } from '../model/names';
import { inLanguage } from '../model/language';
import type { Lang } from '../model/language';
import { getSource } from '../model/queries';
import type { CommentParts } from './comment-format';

const MAX_SOURCES = 3;

/** Keeps text as text on a code host: no markup, no mention and no link to a ticket. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>~|$]|&(?=#?\w+;)|^[#+-]|(?<=^\d+)[.)](?= |$)/g, '\\$&')
    .replace(/(?<!\w)(@(?=\w)|#(?=\d))/g, '$1\u2060');
}

function inlineMarkdown(node: RootContent | ElementContent): string {
  if (node.type === 'text') return escapeMarkdown(node.value);
  if (node.type !== 'element') return '';
  if (node.tagName !== 'code') return node.children.map(inlineMarkdown).join('');
  const code = toString(node);
  const fence = '`'.repeat(1 + Math.max(0, ...(code.match(/`+/g) ?? []).map((run) => run.length)));
  return fence.length > 1 ? `${fence} ${code} ${fence}` : `\`${code}\``;
}

/** The first few sources that support the rule, each named once, and those that support all of it first. */
function supportOf(handbook: Handbook, rule: Rule, lang: Lang): string {
  const supporting = inLanguage(rule.text, lang).citations.filter(
    ({ source, stance }) => stance !== 'differs' && getSource(handbook, source).kind !== 'manual',
  );
  supporting.sort((a, b) => Number(a.stance === 'narrower') - Number(b.stance === 'narrower'));
  return supporting
    .filter((citation, index) => supporting.findIndex(({ source }) => source === citation.source) === index)
    .slice(0, MAX_SOURCES)
    .map(({ source, section }) => {
      const name = getSource(handbook, source).name[lang];
      const isNumbered = /^\d/.test(section) && !/\d$/.test(name);
      return escapeMarkdown(
        isNumbered ? `${name} ${section}` : lang === 'ja' ? `${name}「${section}」` : `${name}, ${section}`,
      );
    })
    .join(lang === 'ja' ? '、' : '; ');
}

export function reviewComment(handbook: Handbook, rule: Rule, wanted: Lang): CommentParts {
  const { lang, title, summary } = inLanguage(rule.text, wanted);
  const status =
    rule.status === 'current' ? [] : [[STATUS_NAMES[rule.status][lang], rule.replacedBy].filter(Boolean).join(' → ')];
  const marks = [
    LEVEL_NAMES[rule.level][lang].toLowerCase(),
    ...status.map((name) => name.replace(/^\w/, (first) => first.toLowerCase())),
  ];
  // A space after the bold, or a title that ends in a Japanese bracket would not close it.
  const heading = `**${escapeMarkdown(title)}** ${lang === 'ja' ? `（${marks.join('、')}）` : `(${marks.join(', ')})`}`;
  return {
    id: rule.id,
    quote: `> ${heading}\n> ${summary.tree.children.map(inlineMarkdown).join('').trim()}`,
    sources: supportOf(handbook, rule, lang),
  };
}
