import { SourcePage } from '../../../../components/pages/sources';
import { siteData } from '../../../../lib/site/site-data';
import { itemOf, langOf, paramsOf } from '../../params';
import type { RouteProps } from '../../params';

export const generateStaticParams = () => paramsOf(siteData().handbook.sources);

export default async function Page(props: RouteProps<{ id: string }>) {
  return <SourcePage source={await itemOf(siteData().handbook.sources, props)} lang={await langOf(props)} />;
}
