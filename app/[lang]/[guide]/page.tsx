import { ArticleList } from '../../../components/pages/articles';
import { ARTICLE_KINDS } from '../../../lib/model/articles';
import { guideOf, kindOf, langOf } from '../params';
import type { RouteProps } from '../params';

export const generateStaticParams = () => ARTICLE_KINDS.map((kind) => ({ guide: guideOf(kind) }));

export default async function Page(props: RouteProps<{ guide: string }>) {
  return <ArticleList kind={await kindOf(props)} lang={await langOf(props)} />;
}
