import { CommentPage } from '../../../components/pages/comment';
import { langOf } from '../params';
import type { RouteProps } from '../params';

export default async function Page(props: RouteProps) {
  return <CommentPage lang={await langOf(props)} />;
}
