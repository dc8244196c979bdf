import type { Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Options } from 'hast-util-to-html';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';

const fragments = unified().use(rehypeParse, { fragment: true }).freeze();
const documents = unified().use(rehypeParse).freeze();

export const parseFragment = (html: string): Root => fragments.parse(html);
export const parseDocument = (html: string): Root => documents.parse(html);
export const stringifyHtml = (tree: Root, options?: Options): string => toHtml(tree, options);
