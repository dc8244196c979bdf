import { ChecklistPage } from '../../../components/pages/checklist';
import { langOf } from '../params';
import type { RouteProps } from '../params';

export default async function Page(props: RouteProps) {
  return <ChecklistPage lang={await langOf(props)} />;
}
