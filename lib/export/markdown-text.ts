/** Keeps text as text on a code host: no markup, no mention and no link to a ticket. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>~|$]|&(?=#?\w+;)|(?<=^ ?)[#+=-]|(?<=^ ?\d+)[.)](?= |$)/g, '\\$&')
    .replace(/(?<!\w)@(?=\w)|#(?=\d)/g, '$&\u2060');
}

/** The same for text of several lines, each after the first with `indent` before it. */
export function escapeLines(text: string, indent = ''): string {
  return text
    .split(/[\r\n]+/)
    .map((line) => escapeMarkdown(line.trim()))
    .filter(Boolean)
    .join(`  \n${indent}`);
}

export function codeSpan(code: string): string {
  const fence = '`'.repeat(1 + Math.max(0, ...(code.match(/`+/g) ?? []).map((run) => run.length)));
  return fence.length > 1 ? `${fence} ${code} ${fence}` : `\`${code}\``;
}

export const markdownLink = (text: string, url: string): string =>
  `[${escapeMarkdown(text)}](${url.replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'))})`;
