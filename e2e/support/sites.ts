import fs from 'node:fs';
import type { Handbook } from '../../lib/model/handbook';
import { inProject, inWorkFolder } from '../../lib/site/project';

export const SITE_URL = 'https://example.com/handbook/';

/** What `build-sites.ts` makes. */
export const SITES = {
  /** The real handbook, for SITE_URL. */
  real: { folder: inProject('out'), base: '/handbook/' },
  /** The odd rules of `fixtures/`, with no address given. */
  odd: { folder: inWorkFolder('sites/odd'), base: '/' },
  /** The same a deploy later, with fifty more rules. */
  later: { folder: inWorkFolder('sites/later'), base: '/' },
};

export const REAL_HANDBOOK = inWorkFolder('sites/handbook.json');

export const realHandbook = (): Handbook => JSON.parse(fs.readFileSync(REAL_HANDBOOK, 'utf8')) as Handbook;
