import { RulePage } from '../../../../components/pages/rule';
import { siteData } from '../../../../lib/site/site-data';
import { itemOf, langOf, paramsOf } from '../../params';
import type { RouteProps } from '../../params';

export const generateStaticParams = () => paramsOf(siteData().handbook.rules);

export default async function Page(props: RouteProps<{ id: string }>) {
  return <RulePage rule={await itemOf(siteData().handbook.rules, props)} lang={await langOf(props)} />;
}
