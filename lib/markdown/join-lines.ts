import type { Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { JAPANESE } from '../model/language';

/** A wrapped line is a space in English, and nothing between Japanese characters. */
export function remarkJoinLines() {
  return (tree: Root) => {
    visit(tree, 'text', (node, index = 0, parent) => {
      if (!node.value.includes('\n')) return;
      const sibling = (offset: number) => toString(parent?.children[index + offset]);
      node.data = { ...node.data, asTyped: node.value };
      node.value = node.value.replaceAll('\n', (_, at: number, text: string) => {
        const before = text[at - 1] ?? sibling(-1).at(-1) ?? '';
        const after = text[at + 1] ?? sibling(1)[0] ?? '';
        return JAPANESE.test(before) && JAPANESE.test(after) ? '' : ' ';
      });
    });
  };
}
