import GithubSlugger from 'github-slugger';
import type { Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';

/** Gives each subheading an anchor made from its words, apart from the reserved ones, and returns them. */
export function addHeadingIds(tree: Root, reserved: readonly string[]): string[] {
  const slugger = new GithubSlugger();
  for (const anchor of [...reserved, '']) slugger.slug(anchor);
  const ids: string[] = [];
  visit(tree, 'heading', (heading) => {
    if (heading.depth < 3) return;
    const words = toString(heading);
    const id = slugger.slug(/[\p{L}\p{N}]/u.test(words) ? words : 'section');
    heading.data = { ...heading.data, hProperties: { id } };
    ids.push(id);
  });
  return ids;
}
