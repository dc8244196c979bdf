import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';

const PUNCTUATION = /[。、，．）」』】！？\u3000]/;

/** Ends a bare address at Japanese punctuation, since no space follows it there. */
export function remarkAutolinkEnd() {
  return (tree: Root) => {
    visit(tree, 'link', (link, index, parent) => {
      const [label] = link.children;
      if (!parent || index === undefined || label?.type !== 'text' || !link.url.endsWith(label.value)) return;
      const end = label.value.search(PUNCTUATION);
      if (end < 1) return;
      const rest = label.value.slice(end);
      label.value = label.value.slice(0, end);
      link.url = link.url.slice(0, -rest.length);
      parent.children.splice(index + 1, 0, { type: 'text', value: rest, position: link.position });
    });
  };
}
