import type { Root, Text } from 'mdast';
import { visit } from 'unist-util-visit';

const BLOCK_PARENTS = new Set(['root', 'blockquote', 'listItem']);

/** Shows raw HTML as the text that was typed. Comments are dropped, as a repository browser drops them. */
export function remarkHtmlAsText() {
  return (tree: Root) => {
    visit(tree, 'html', ({ value, position }, index, parent) => {
      if (!parent || index === undefined) return;
      if (value.startsWith('<!--') && value.indexOf('-->') === value.length - 3) {
        parent.children.splice(index, 1);
        return index;
      }
      const text: Text = { type: 'text', value, position };
      parent.children[index] = BLOCK_PARENTS.has(parent.type)
        ? { type: 'paragraph', children: [text], position }
        : text;
    });
  };
}
