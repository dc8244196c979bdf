import { notFound } from 'next/navigation';
import { TopicPage } from '../../../../components/pages/topic';
import { siteData } from '../../../../lib/site/site-data';
import { langOf } from '../../params';
import type { RouteProps } from '../../params';

export const generateStaticParams = () => siteData().handbook.topics.map(({ id }) => ({ topic: id }));

export default async function Page(props: RouteProps<{ topic: string }>) {
  const { topic: id } = await props.params;
  const topic = siteData().handbook.topics.find((each) => each.id === id) ?? notFound();
  return <TopicPage topic={topic} lang={await langOf(props)} />;
}
