import { RuleDoor } from '../../../../components/pages/doors';
import { siteData } from '../../../../lib/site/site-data';
import { itemOf, paramsOf } from '../../../[lang]/params';

export const generateStaticParams = () => paramsOf(siteData().handbook.rules);

export default async function Page(props: { params: Promise<{ id: string }> }) {
  return <RuleDoor rule={await itemOf(siteData().handbook.rules, props)} />;
}
