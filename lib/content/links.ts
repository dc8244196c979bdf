import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Image, Link, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { startOf } from '../markdown/position';
import type { Point } from '../markdown/position';
import { linkBareIds } from '../markdown/rule-links';
import { toProse } from '../markdown/to-prose';
import type { Prose } from '../model/handbook';
import { prefixOf } from '../model/rule-id';
import { suggest } from './diagnostics';
import type { Report } from './diagnostics';
import type { PageFile } from './page-file';

export interface LinkTarget {
  properties: { dataRule: string } | { dataTopic: string };
  anchors: ReadonlySet<string>;
}

/** What prose can link to, and the images that it turned out to use. */
export interface LinkContext {
  folders: readonly string[];
  /** By the Markdown file's path, in NFC. */
  targets: Map<string, LinkTarget>;
  ruleIds: ReadonlySet<string>;
  prefixes: ReadonlySet<string>;
  images: Record<string, string>;
}

const HAS_SCHEME = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const IMAGE_TYPES = ['.png', '.jpg', '.jpeg', '.gif', '.webp'];

function decode(text: string): string {
  try {
    return decodeURIComponent(text).normalize('NFC');
  } catch {
    return text;
  }
}

export function checkRuleId(id: string, at: Point, report: Report, { ruleIds }: Pick<LinkContext, 'ruleIds'>): boolean {
  if (!ruleIds.has(id)) report(at, `There is no rule ${id}.`, 'Correct the ID, or remove the link.');
  return ruleIds.has(id);
}

function resolveLink(link: Link, { file, report }: PageFile, context: LinkContext): void {
  if (/^(https?:\/\/|mailto:)/i.test(link.url)) return;
  const { url } = link;
  link.url = '';
  if (HAS_SCHEME.test(url)) {
    report(startOf(link), `The link “${url}” isn’t allowed.`, 'Use https:, mailto: or the path of a .md file.');
    return;
  }
  const [relative = '', anchor] = url.split('#').map(decode);
  const folder = path.dirname(file).normalize('NFC');
  const target = relative.includes('\\')
    ? undefined
    : context.targets.get(path.resolve(folder, relative || path.basename(file).normalize('NFC')));
  if (!target) {
    const known = [...context.targets.keys()].map((name) => path.relative(folder, name).replaceAll(path.sep, '/'));
    const fix = suggest(
      path.posix.normalize(relative.replaceAll('\\', '/')),
      known,
      'Give the path of a rule’s or topic’s .md file, or just a rule’s ID.',
    );
    report(startOf(link), `The link “${url}” leads nowhere.`, fix);
  } else if (anchor && !target.anchors.has(anchor)) {
    const fix = suggest(anchor, target.anchors, `Its anchors are ${[...target.anchors].join(', ')}.`);
    report(startOf(link), `That page has no anchor “#${anchor}”.`, fix);
  } else {
    link.data = { hProperties: { ...target.properties, dataAnchor: anchor } };
  }
}

function resolveImage(image: Image, { file, report }: PageFile, context: LinkContext): void {
  const wanted = path.resolve(path.dirname(file), decode(image.url));
  const real = !HAS_SCHEME.test(image.url) && fs.existsSync(wanted) ? fs.realpathSync(wanted) : '';
  const type = path.extname(real).toLowerCase();
  const isInside = context.folders.some((folder) => real.startsWith(fs.realpathSync(folder) + path.sep));
  if (!isInside || !IMAGE_TYPES.includes(type)) {
    const fix = `Give the path of a ${IMAGE_TYPES.join(', ')} file within the content folder.`;
    report(startOf(image), `The image “${image.url}” can’t be used.`, fix);
    return;
  }
  const bytes = fs.readFileSync(real);
  image.url = createHash('sha256').update(bytes).digest('hex').slice(0, 16) + type;
  context.images[image.url] = bytes.toString('base64');
}

/** Compiles part of a file, resolving its links and reporting the broken ones. */
export function compileProse(nodes: RootContent[], page: PageFile, context: LinkContext): Prose {
  const tree: Root = { type: 'root', children: structuredClone(nodes) };
  visit(tree, (node) => {
    if (node.type === 'link') resolveLink(node, page, context);
    if (node.type === 'image') resolveImage(node, page, context);
  });
  // Only a prefix that some rule has makes an ID, so that UTF-8 stays a word.
  linkBareIds(tree, (id, at) => context.prefixes.has(prefixOf(id)) && checkRuleId(id, at, page.report, context));
  return toProse(tree);
}
