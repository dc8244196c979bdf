const ID = '[A-Z][A-Z0-9]*-[0-9]+';

export const RULE_ID = new RegExp(`^${ID}$`);
export const RULE_IDS_IN_TEXT = new RegExp(`(?<![\\w/-])${ID}(?![\\w-])`, 'g');

export function prefixOf(id: string): string {
  return id.slice(0, id.lastIndexOf('-'));
}

export const compareIds = new Intl.Collator('en', { numeric: true }).compare;
