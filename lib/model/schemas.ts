import { z } from 'zod';
import { DOMAINS, LEVELS, PLATFORMS, STANCES, STATUSES } from './handbook';
import { RULE_ID } from './rule-id';

// Each message completes the sentence “`key` must be …”.
const text = z.string('text').trim().min(1, 'text that is not empty');
const ruleId = text.regex(RULE_ID, 'a rule ID, such as UI-109');
const url = z.url({ protocol: /^https?$/, error: 'a web address that starts with https://' });
const listOf = <T extends z.ZodType>(item: T) => z.array(item, 'a list, such as [one, two]');
const oneOf = <const T extends readonly [string, ...string[]]>(values: T) =>
  text.toLowerCase().pipe(z.enum(values, `one of ${values.join(', ')}`));
const bilingual = z.strictObject({ en: text, ja: text }, 'text in both languages, as { en: …, ja: … }');

export const ruleWords = { id: ruleId, title: text, symptoms: listOf(text), sources: listOf(z.unknown()) };

export const ruleFacts = {
  level: oneOf(LEVELS),
  status: oneOf(STATUSES),
  'replaced-by': ruleId,
  applies: listOf(oneOf(PLATFORMS)),
  domain: oneOf(DOMAINS),
  also: listOf(text),
  related: listOf(ruleId),
};

export const citationWords = { source: text, section: text, note: text, url };
export const citationFacts = { strength: text, stance: oneOf(STANCES) };

export const topicWords = { title: text, names: listOf(text) };
export const topicFacts = { group: text, order: text.regex(/^\d+$/, 'a whole number').transform(Number) };

export const synonymList = listOf(text);

export const groupFields = { en: text, ja: text };

export const sourceFields = {
  kind: oneOf(['present-day', 'earlier', 'manual']),
  title: bilingual,
  name: bilingual,
  publisher: bilingual,
  about: bilingual,
  year: text,
  url,
};
