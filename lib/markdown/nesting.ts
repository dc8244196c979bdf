import { Parser } from 'htmlparser2';
import type { Nodes } from 'mdast';
import { LIMITS } from '../model/limits';
import { startOf } from './position';
import type { Point } from './position';

const CONTAINER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])[ \t])/y;
const FENCE = /^\s*(`{3,}|~{3,})/;

/** Counts what a line opens. It errs low, since the tree is measured too. */
function depthOfLine(line: string): number {
  let containers = 0;
  for (CONTAINER.lastIndex = 0; containers <= LIMITS.nesting && CONTAINER.test(line);) containers++;
  if (/^[\s*_-]*$/.test(line)) return 0;
  const indent = containers ? line.search(/\S/) / 4 : 0;
  return containers + Math.floor(indent);
}

/** Where Markdown is plainly nested too deep. The parser takes minutes over some such text, so this comes first. */
export function tooDeepText(markdown: string): Point | null {
  let fence = '';
  let brackets = 0;
  for (const [index, line] of markdown.split('\n').entries()) {
    const mark = FENCE.exec(line)?.[1];
    if (mark && (!fence || mark.startsWith(fence))) fence = fence ? '' : mark;
    if (fence) continue;
    if (!line.trim()) brackets = 0;
    let deepest = depthOfLine(line);
    for (const { 0: found, index: at } of line.matchAll(/\\.|[[\]]|[*_]+/g)) {
      if (found === '[') deepest = Math.max(deepest, ++brackets);
      else if (found === ']') brackets = Math.max(0, brackets - 1);
      else if (line[at + found.length]?.trim()) deepest = Math.max(deepest, found.length / 2);
    }
    if (deepest > LIMITS.nesting) return { line: index + 1, column: 1 };
  }
  return null;
}

/** A list counts once with its item, and a paragraph not at all. */
export function tooDeepTree(node: Nodes, depth = 0): Point | null {
  if (!('children' in node)) return null;
  const own = depth + Number(!['root', 'list', 'paragraph'].includes(node.type));
  if (own > LIMITS.nesting) return startOf(node);
  for (const child of node.children) {
    const at = tooDeepTree(child, own);
    if (at) return at;
  }
  return null;
}

export function isHtmlTooDeep(html: string): boolean {
  let depth = 0;
  const parser = new Parser({
    onopentagname: () => ++depth > LIMITS.nesting && parser.pause(),
    onclosetag: () => depth <= LIMITS.nesting && depth--,
  });
  parser.write(html);
  return depth > LIMITS.nesting;
}
