import { GlossaryPage } from '../../../components/pages/glossary';
import { langOf } from '../params';
import type { RouteProps } from '../params';

export default async function Page(props: RouteProps) {
  return <GlossaryPage lang={await langOf(props)} />;
}
