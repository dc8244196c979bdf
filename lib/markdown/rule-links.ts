import type { PhrasingContent, Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { RULE_IDS_IN_TEXT } from '../model/rule-id';
import { pointOf } from './position';
import type { Point } from './position';

/** Turns each bare ID that `isRule` accepts into a link. Code and existing links are left alone. */
export function linkBareIds(tree: Root, isRule: (id: string, at: Point) => boolean): void {
  visit(tree, (node, index, parent) => {
    if (node.type === 'link') return SKIP;
    if (node.type !== 'text' || !parent || index === undefined) return;
    const parts: PhrasingContent[] = [];
    let from = 0;
    for (const { 0: id, index: at } of node.value.matchAll(RULE_IDS_IN_TEXT)) {
      if (!isRule(id, pointOf(node, id))) continue;
      parts.push(
        { type: 'text', value: node.value.slice(from, at) },
        {
          type: 'link',
          url: '',
          children: [{ type: 'text', value: id }],
          data: { hProperties: { dataRule: id, dataBare: true } },
        },
      );
      from = at + id.length;
    }
    if (!parts.length) return;
    parent.children.splice(index, 1, ...parts, { type: 'text', value: node.value.slice(from) });
    return index + parts.length + 1;
  });
}
