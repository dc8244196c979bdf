import { notFound } from 'next/navigation';
import { isLang } from '../../lib/model/language';
import type { Lang } from '../../lib/model/language';

export interface RouteProps<Params = object> {
  params: Promise<{ lang: string } & Params>;
}

export async function langOf({ params }: RouteProps): Promise<Lang> {
  const { lang } = await params;
  return isLang(lang) ? lang : notFound();
}
