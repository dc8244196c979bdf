/** Links to the sections of a long page. */
export function JumpLinks({
  label,
  links,
  className = '',
}: {
  label: string;
  links: { id: string; title: string }[];
  className?: string;
}) {
  return (
    <nav aria-label={label} className={`flex flex-wrap gap-1.5 text-sm print:hidden ${className}`}>
      {links.map(({ id, title }) => (
        <a
          key={id}
          href={`#${id}`}
          className="rounded-full border border-line bg-surface px-3 py-1 hover:border-accent hover:text-accent"
        >
          {title}
        </a>
      ))}
    </nav>
  );
}
