import { AboutPage } from '../../../components/pages/about';
import { langOf } from '../params';
import type { RouteProps } from '../params';

export default async function Page(props: RouteProps) {
  return <AboutPage lang={await langOf(props)} />;
}
