import { Parser } from 'htmlparser2';

/** Marks a script as ours. Any other is Next's. */
export const OWN_SCRIPT = 'data-own';

const isNextLink = ({ href = '' }: Record<string, string>) => href.startsWith('/_next/');

const PAYLOAD = '<script>self.__next_f.push(';

/** The payload is most of a page, and finding its end is much quicker than parsing it. Whatever this misses, the parser removes. */
const withoutPayload = (html: string) =>
  html
    .split(PAYLOAD)
    .map((part, index) => (index ? part.slice(part.indexOf('</script>') + '</script>'.length) : part))
    .join('');

/** Removes Next's scripts, payload and preloads from a rendered page, and React's hydration marks. */
export function stripRuntime(page: string): string {
  const html = withoutPayload(page);
  const kept: string[] = [];
  let from = 0;
  let scriptStart: number | null = null;
  const cut = (start: number) => {
    kept.push(html.slice(from, start));
    from = parser.endIndex + 1;
  };
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (name === 'script' && !(OWN_SCRIPT in attributes)) scriptStart = parser.startIndex;
        if (name === 'link' && isNextLink(attributes)) cut(parser.startIndex);
      },
      onclosetag(name) {
        if (name === 'script' && scriptStart !== null) cut(scriptStart);
        if (name === 'script') scriptStart = null;
      },
      oncomment: () => cut(parser.startIndex),
    },
    { decodeEntities: false },
  );
  parser.end(html);
  return kept.join('') + html.slice(from);
}
