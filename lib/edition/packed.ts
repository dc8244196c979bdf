import type { Handbook } from '../model/handbook';

type Pages = { text: Record<string, unknown> }[];

const pagesOf = ({ rules, articles, topics }: Handbook): Pages => [...rules, ...articles, ...topics];

/**
 * The handbook as lines of JSON: everything but the pages' texts first, and then each of those. They are nearly all of
 * its size, and a look-up needs only a few.
 */
export function pack(handbook: Handbook, stamp: string | null): string {
  const texts = new Set<unknown>(pagesOf(handbook).flatMap(({ text }) => Object.values(text)));
  const outline = JSON.stringify({ stamp, handbook }, (_, value: unknown) => (texts.has(value) ? null : value));
  return [outline, ...[...texts].map((text) => JSON.stringify(text)), ''].join('\n');
}

/** Each text is parsed when it is first read. Throws if the file was cut short. */
export function unpack(bytes: Buffer): { stamp: string | null; handbook: Handbook } {
  let start = 0;
  const nextLine = () => {
    const end = bytes.indexOf(10, start);
    if (end < 0) throw new Error('The parsed handbook ends early');
    const line = bytes.subarray(start, end);
    start = end + 1;
    return line;
  };
  const packed = JSON.parse(nextLine().toString()) as ReturnType<typeof unpack>;
  for (const { text } of pagesOf(packed.handbook)) {
    for (const lang of Object.keys(text)) {
      const line = nextLine();
      let parsed: unknown;
      Object.defineProperty(text, lang, { get: () => (parsed ??= JSON.parse(line.toString())) });
    }
  }
  return packed;
}
