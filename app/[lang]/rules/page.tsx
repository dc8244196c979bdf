import { AllRulesPage } from '../../../components/pages/all-rules';
import { langOf } from '../params';
import type { RouteProps } from '../params';

export default async function Page(props: RouteProps) {
  return <AllRulesPage lang={await langOf(props)} />;
}
