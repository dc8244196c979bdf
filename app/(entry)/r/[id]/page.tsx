import { notFound } from 'next/navigation';
import { RuleDoor } from '../../../../components/pages/doors';
import { siteData } from '../../../../lib/site/site-data';

export const generateStaticParams = () => siteData().handbook.rules.map(({ id }) => ({ id }));

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  return <RuleDoor rule={siteData().handbook.rules.find((rule) => rule.id === id) ?? notFound()} />;
}
