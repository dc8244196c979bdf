import type { Nodes, Text } from 'mdast';

declare module 'mdast' {
  interface TextData {
    /** The text with its line breaks, which positions are counted in. */
    asTyped?: string;
  }
}

export interface Point {
  line: number;
  column: number;
}

export function startOf(node: Nodes | undefined): Point {
  const { line = 1, column = 1 } = node?.position?.start ?? {};
  return { line, column };
}

/** Where a word of a text node was typed. */
export function pointOf(node: Text, word: string): Point {
  const typed = node.data?.asTyped ?? node.value;
  const lines = typed.slice(0, Math.max(typed.indexOf(word), 0)).split('\n');
  const start = startOf(node);
  return {
    line: start.line + lines.length - 1,
    column: (lines.length > 1 ? 1 : start.column) + (lines.at(-1)?.length ?? 0),
  };
}
