import { MAX_QUERY_LENGTH } from '../../search/query-language';
import { lang } from '../page';

export const t = {
  en: {
    searching: 'Searching…',
    count: (total: number): string => (total === 1 ? '1 result' : `${total} results`),
    nothing: 'Nothing found. Try other words for what you see, or the name of the control.',
    nothingFiltered: 'Nothing found with these filters.',
    cut: ` Only the first ${MAX_QUERY_LENGTH} characters were searched.`,
    seeAll: (total: number) => `See all ${total} results, with filters`,
  },
  ja: {
    searching: '検索しています…',
    count: (total: number) => `${total} 件見つかりました。`,
    nothing: '見つかりませんでした。別の言い方や、部品の名前で試してください。',
    nothingFiltered: 'この絞り込みでは見つかりませんでした。',
    cut: `先頭の ${MAX_QUERY_LENGTH} 文字だけを検索しました。`,
    seeAll: (total: number) => `${total} 件すべてを表示して絞り込む`,
  },
}[lang];
