import { TopicPage } from '../../../../components/pages/topic';
import { siteData } from '../../../../lib/site/site-data';
import { itemOf, langOf, paramsOf } from '../../params';
import type { RouteProps } from '../../params';

export const generateStaticParams = () => paramsOf(siteData().handbook.topics);

export default async function Page(props: RouteProps<{ id: string }>) {
  return <TopicPage topic={await itemOf(siteData().handbook.topics, props)} lang={await langOf(props)} />;
}
