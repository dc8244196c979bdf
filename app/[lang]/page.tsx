import { HomePage } from '../../components/pages/home';
import { langOf } from './params';
import type { RouteProps } from './params';

export default async function Page(props: RouteProps) {
  return <HomePage lang={await langOf(props)} />;
}
