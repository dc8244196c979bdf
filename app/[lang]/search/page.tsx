import { SearchPage } from '../../../components/pages/search';
import { langOf } from '../params';
import type { RouteProps } from '../params';

export default async function Page(props: RouteProps) {
  return <SearchPage lang={await langOf(props)} />;
}
