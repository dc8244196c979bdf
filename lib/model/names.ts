import { SECTION_HEADINGS } from './handbook';
import type { Example, Level, Status } from './handbook';
import type { Lang } from './language';

export const LEVEL_NAMES: Record<Level, Record<Lang, string>> = {
  must: { en: 'Must', ja: '必須' },
  should: { en: 'Should', ja: '推奨' },
  may: { en: 'May', ja: '任意' },
};

export const STATUS_NAMES: Record<Status, Record<Lang, string>> = {
  current: { en: 'Current', ja: '現行' },
  historical: { en: 'Historical', ja: '過去の慣習' },
  retired: { en: 'Retired', ja: '廃止' },
};

/** Names an example's frame, apart from any other on a page. */
export function exampleTitle(id: string, { kind, name }: Pick<Example, 'kind' | 'name'>, lang: Lang): string {
  const heading = SECTION_HEADINGS[kind][lang];
  return [id, lang === 'en' ? `${heading.toLowerCase()} example` : heading, name.slice(kind.length + 1)]
    .join(' ')
    .trim();
}
