// `npm run counts`: the figures in docs/content.md.
import { loadSound } from '../lib/cli/content';
import { LEVELS, STATUSES } from '../lib/model/handbook';
import type { Rule } from '../lib/model/handbook';
import { inLanguage } from '../lib/model/language';
import { getSource, isLive, listedTopics } from '../lib/model/queries';
import { inProject } from '../lib/site/project';
import { percent } from './queries';

const handbook = loadSound([inProject('content')]);
const { rules } = handbook;
const textOf = (rule: Rule) => inLanguage(rule.text, rule.factsLang);
const row = (name: string, value: string | number) => console.log(`| ${name} | ${value} |`);
const share = (name: string, test: (rule: Rule) => unknown, among: readonly Rule[] = rules) =>
  row(name, `${among.filter(test).length} (${percent(among.filter(test).length, among.length)})`);
const isPresentDay = ({ source, url }: { source: string; url: string | null }) =>
  url && getSource(handbook, source).kind === 'present-day';
const current = rules.filter((rule) => rule.status === 'current');

row('Rules', rules.length);
row('Topics', listedTopics(handbook).length);
share('In both languages', (rule) => rule.text.en && rule.text.ja);
row(LEVELS.join(', '), LEVELS.map((level) => rules.filter((rule) => rule.level === level).length).join(', '));
row(STATUSES.join(', '), STATUSES.map((status) => rules.filter((rule) => rule.status === status).length).join(', '));
share('With a live bad and good pair', (rule) =>
  textOf(rule).examples.some((example) => example.kind === 'bad' && isLive(example)),
);
share('With steps that operate an example', (rule) => textOf(rule).examples.some((example) => example.steps.length));
share('With a related rule', (rule) => rule.related.length);
row('Citations', rules.flatMap((rule) => textOf(rule).citations).length);
share('Current rules that link to a present-day source', (rule) => textOf(rule).citations.some(isPresentDay), current);
share(
  'The same, where that source agrees or is stricter',
  (rule) =>
    textOf(rule).citations.some((citation) => isPresentDay(citation) && /agrees|stricter/.test(citation.stance)),
  current,
);
share('With no source', (rule) => !textOf(rule).citations.length);
