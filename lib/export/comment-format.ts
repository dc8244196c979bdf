/** A review comment, all but its link, which may not be known until the page is open. The parts are Markdown. */
export interface CommentParts {
  id: string;
  quote: string;
  sources: string;
}

export function formatComment({ id, quote, sources }: CommentParts, url: string): string {
  const link = `[${id}](${url.replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'))})`;
  return `${quote}\n\n${[link, sources].filter(Boolean).join(' · ')}`;
}
