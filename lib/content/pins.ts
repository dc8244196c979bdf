import { visit } from 'unist-util-visit';
import { parseFragment, stringifyHtml } from '../markdown/parse-html';
import type { Part, Screen } from '../model/articles';
import type { ArticleFile } from './article-file';
import { FILE_START, suggest } from './diagnostics';

/** Replaces the IDs in each `data-pin` with the numbers of those findings, and sees that every finding is pinned. */
export function numberPins({ parts, examples, report }: ArticleFile, screens: Part[]): Screen[] {
  const findings = parts.filter((part) => part.list === 'findings');
  const ids = findings.map(({ id }) => id);
  const numbered = screens.map((screen): Screen => {
    if (!screen.example) return { ...screen, pins: [] };
    const tree = parseFragment(screen.example.html);
    const top = examples.find(({ name }) => name === screen.id)?.at ?? FILE_START;
    const pins = new Set<string>();
    visit(tree, 'element', ({ properties, position }) => {
      const named = String(properties.dataPin ?? '').match(/\S+/g) ?? [];
      for (const id of named) {
        const at = { line: top.line + (position?.start.line ?? 0), column: position?.start.column ?? 1 };
        if (!ids.includes(id)) report(at, `There is no finding “${id}”.`, suggest(id, ids, 'Add it to “findings”.'));
        pins.add(id);
      }
      if (named.length) properties.dataPin = named.map((id) => ids.indexOf(id) + 1).join(' ');
    });
    const example = { ...screen.example, html: stringifyHtml(tree) };
    return { ...screen, example, pins: ids.filter((id) => pins.has(id)) };
  });
  for (const { id, at } of findings) {
    if (!numbered.some(({ pins }) => pins.includes(id)))
      report(at, 'This finding is pinned on no screen.', `Add data-pin="${id}" to the element that it is about.`);
  }
  return numbered;
}
