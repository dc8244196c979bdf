const PATHS = {
  search: 'M7 12.5a5.5 5.5 0 1 0 0-11 5.5 5.5 0 0 0 0 11Zm4-1.5 3.5 3.5',
  copy: 'M5.5 5.5h9v9h-9Zm-2.5 5H1.5v-9h9V3',
  review: 'M2 2.5h12v8.5H7l-3 3v-3H2Z',
  bad: 'm3.5 3.5 9 9m0-9-9 9',
  good: 'm2.5 8.5 4 4 7-8.5',
  acceptable: 'M8 2.5 14 13H2Z',
};

export function Icon({ name, className = '' }: { name: keyof typeof PATHS; className?: string }) {
  return (
    <svg
      viewBox="0 0 16 16"
      aria-hidden="true"
      className={`size-4 shrink-0 fill-none stroke-current ${className}`}
      strokeWidth="1.7"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
