import { Parser } from 'htmlparser2';
import type { Nodes } from 'mdast';
import { LIMITS } from '../model/limits';
import { startOf } from './position';
import type { Point } from './position';

const CONTAINER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])[ \t])/y;
const NEW_BLOCK = /^\s*($|\||[-*+] |\d+[.)] )/;
const FENCE = /^\s*(`{3,}|~{3,})/;

/** Counts what a line opens. It errs low, since the tree is measured too. */
function depthOfLine(line: string): number {
  let containers = 0;
  for (CONTAINER.lastIndex = 0; containers <= LIMITS.nesting && CONTAINER.test(line);) containers++;
  if (/^[\s*_-]*$/.test(line)) return 0;
  const indent = containers ? line.search(/\S/) / 4 : 0;
  return containers + Math.floor(indent);
}

/** Adds a line's brackets and emphasis to those of its paragraph, and gives the most that were open at once. */
function countMarks(line: string, open: { brackets: number; emphasis: number; marks: number }): number {
  let deepest = 0;
  for (const { 0: found, index } of line.matchAll(/\\.|`[^`]*`|[[\]]|[*_~]+/g)) {
    if (/^[\\`]/.test(found)) continue;
    const [isAfterWord, isBeforeWord] = [line[index - 1]?.trim(), line[index + found.length]?.trim()];
    const levels = Math.ceil(found.length / 2);
    if (found === '[' || found === ']') open.brackets = Math.max(0, open.brackets + (found === '[' ? 1 : -1));
    else if (isAfterWord) open.emphasis = Math.max(0, open.emphasis - levels);
    else if (isBeforeWord) open.emphasis += levels;
    open.marks++;
    deepest = Math.max(deepest, open.brackets, open.emphasis);
  }
  return deepest;
}

/** Where Markdown is plainly beyond a limit. The parser takes minutes over some such text, so this comes first. */
export function beyondLimits(markdown: string): { at: Point; limit: 'nesting' | 'marks' } | null {
  let fence = '';
  let open = { brackets: 0, emphasis: 0, marks: 0 };
  for (const [index, line] of markdown.split('\n').entries()) {
    const mark = FENCE.exec(line)?.[1];
    if (mark && (!fence || mark.startsWith(fence))) fence = fence ? '' : mark;
    if (fence) continue;
    if (NEW_BLOCK.test(line)) open = { brackets: 0, emphasis: 0, marks: 0 };
    const at = { line: index + 1, column: 1 };
    if (Math.max(depthOfLine(line), countMarks(line, open)) > LIMITS.nesting) return { at, limit: 'nesting' };
    if (open.marks > LIMITS.marks) return { at, limit: 'marks' };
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
