import type { ReactNode } from 'react';

export function Section({ id, title, children }: { id: string; title: string; children: ReactNode }) {
  return (
    <section id={id}>
      <h2 className="mb-2 text-lg font-semibold">
        <a href={`#${id}`} className="hover:underline">
          {title}
        </a>
      </h2>
      {children}
    </section>
  );
}

export function PageTitle({ children }: { children: ReactNode }) {
  return (
    <h1 className="text-2xl/[1.25] font-bold tracking-[-0.012em] text-pretty sm:text-[1.875rem] [&:lang(ja)]:leading-[1.45] [&:lang(ja)]:tracking-normal sm:[&:lang(ja)]:text-[1.6875rem]">
      {children}
    </h1>
  );
}
