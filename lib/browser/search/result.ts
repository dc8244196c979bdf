import { LEVEL_NAMES, STATUS_NAMES } from '../../model/names';
import type { Marked } from '../../search/highlight';
import type { Result } from '../../search/present';
import { resultPath } from '../../site/addresses';
import { create, lang } from '../page';
import { t } from './strings';

const tag = (text: string) => create('span', { className: 'tag' }, text);

export function drawResult(result: Result, base: string): HTMLAnchorElement {
  const { id, kind, level, status = 'current', context } = result;
  const marked = (className: string, pieces: Marked) =>
    create(
      'span',
      { className, lang: result.lang ?? lang },
      ...pieces.map((piece, index) => (index % 2 ? create('mark', {}, piece) : piece)),
    );
  const badge = tag(level ? LEVEL_NAMES[level][lang] : t.topic);
  if (level) badge.dataset.level = level;
  const facts =
    kind === 'topic'
      ? [badge]
      : [
          badge,
          create('span', {}, id),
          create('span', {}, context),
          ...(status === 'current' ? [] : [tag(STATUS_NAMES[status][lang])]),
        ];
  return create(
    'a',
    { className: 'result', href: base + resultPath(lang, kind, id) },
    marked('title', result.title),
    ' ',
    marked('excerpt', result.excerpt),
    ' ',
    create('span', { className: 'facts' }, ...facts.flatMap((fact) => [fact, ' '])),
  );
}
