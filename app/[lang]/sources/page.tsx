import { SourcesPage } from '../../../components/pages/sources';
import { langOf } from '../params';
import type { RouteProps } from '../params';

export default async function Page(props: RouteProps) {
  return <SourcesPage lang={await langOf(props)} />;
}
