import { ArticlePage } from '../../../../components/pages/articles';
import { articlesOf } from '../../../../lib/model/queries';
import { siteData } from '../../../../lib/site/site-data';
import { guideOf, itemOf, kindOf, langOf } from '../../params';
import type { RouteProps } from '../../params';

export const generateStaticParams = () =>
  siteData().handbook.articles.map(({ kind, id }) => ({ guide: guideOf(kind), id }));

export default async function Page(props: RouteProps<{ guide: string; id: string }>) {
  const article = await itemOf(articlesOf(siteData().handbook, await kindOf(props)), props);
  return <ArticlePage article={article} lang={await langOf(props)} />;
}
