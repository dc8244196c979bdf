import { KIND_NAMES, LEVEL_NAMES, STATUS_NAMES } from '../../model/names';
import type { Marked } from '../../search/highlight';
import type { Result } from '../../search/present';
import { resultPath } from '../../search/records';
import { create, lang } from '../page';

const tag = (text: string) => create('span', { className: 'tag' }, text);

export function drawResult(result: Result, base: string): HTMLAnchorElement {
  const { id, kind, level, status = 'current', context } = result;
  const marked = (className: string, pieces: Marked) =>
    create(
      'span',
      { className, lang: result.lang ?? lang },
      ...pieces.map((piece, index) => (index % 2 ? create('mark', {}, piece) : piece)),
    );
  const badge = tag(kind === 'rule' ? LEVEL_NAMES[level ?? 'may'][lang] : KIND_NAMES[kind][lang]);
  if (level) badge.dataset.level = level;
  const facts = [
    badge,
    ...[kind === 'rule' ? id : '', context].filter(Boolean).map((text) => create('span', {}, text)),
    ...(status === 'current' ? [] : [tag(STATUS_NAMES[status][lang])]),
  ];
  const link = create(
    'a',
    { className: 'result', href: base + resultPath(lang, result) },
    marked('title', result.title),
    ' ',
    marked('excerpt', result.excerpt),
    ' ',
    create('span', { className: 'facts' }, ...facts.flatMap((fact) => [fact, ' '])),
  );
  if (kind === 'rule') link.dataset.rule = id;
  return link;
}

/** The button that adds a result to the review, if it is a rule. */
export function addButtonFor(link: HTMLElement | undefined): HTMLElement[] {
  const id = link?.dataset.rule;
  if (!id) return [];
  const button = document.createElement('add-to-review');
  Object.assign(button.dataset, { id, isNamed: 'true' });
  return [button];
}
