import type { ReactNode } from 'react';
import { Document } from '../../components/layout/document';

// Pages that have no language of their own.
export default function Layout({ children }: { children: ReactNode }) {
  return <Document lang="en">{children}</Document>;
}
