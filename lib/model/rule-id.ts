const PREFIX = '[A-Z][A-Z0-9]*';
const ID = `${PREFIX}-[0-9]+`;

/** The prefix of the bundled rules, which a team's can't have. */
export const OWN_PREFIX = 'UI';

export const RULE_PREFIX = new RegExp(`^${PREFIX}$`);
export const RULE_ID = new RegExp(`^${ID}$`);
export const RULE_IDS_IN_TEXT = new RegExp(`(?<![\\w/-])${ID}(?![\\w-])`, 'g');

export function prefixOf(id: string): string {
  return id.slice(0, id.lastIndexOf('-'));
}

let collator: Intl.Collator | undefined;

/** Made on first use, since that takes longer than a short command does. */
export const compareIds = (a: string, b: string): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
