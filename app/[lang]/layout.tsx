import type { ReactNode } from 'react';
import { Document } from '../../components/layout/document';
import { isLang, LANGUAGES } from '../../lib/model/language';
import type { RouteProps } from './params';

export const generateStaticParams = () => LANGUAGES.map((lang) => ({ lang }));

export default async function Layout({ params, children }: RouteProps & { children: ReactNode }) {
  const { lang } = await params;
  return <Document lang={isLang(lang) ? lang : 'en'}>{children}</Document>;
}
