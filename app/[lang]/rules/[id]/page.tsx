import { notFound } from 'next/navigation';
import { RulePage } from '../../../../components/pages/rule';
import { siteData } from '../../../../lib/site/site-data';
import { langOf } from '../../params';
import type { RouteProps } from '../../params';

export const generateStaticParams = () => siteData().handbook.rules.map(({ id }) => ({ id }));

export default async function Page(props: RouteProps<{ id: string }>) {
  const { id } = await props.params;
  const rule = siteData().handbook.rules.find((each) => each.id === id) ?? notFound();
  return <RulePage rule={rule} lang={await langOf(props)} />;
}
