import { UsageError } from '../model/failure';
import type { Lang } from '../model/language';

/** Where the site is published. */
export interface Site {
  /** Null when that isn't known at build time. */
  origin: string | null;
  /** The sub-path, with a slash at each end. */
  base: string;
}

export function siteAt(siteUrl: string | undefined): Site {
  if (!siteUrl) return { origin: null, base: '/' };
  const url = URL.canParse(siteUrl) ? new URL(siteUrl) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username) {
    throw new UsageError(`The site’s address can’t be “${siteUrl}”. Give one like https://example.com/handbook/.`);
  }
  return { origin: url.origin, base: `${url.pathname}/`.replace(/\/+/g, '/') };
}

// Paths are from the top of the site, with no slash before them. Links and programs depend on them.
export const homePath = (lang: Lang): string => `${lang}/`;
export const aboutPath = (lang: Lang): string => `${lang}/about/`;
export const searchPath = (lang: Lang): string => `${lang}/search/`;
export const rulesPath = (lang: Lang): string => `${lang}/rules/`;
export const rulePath = (lang: Lang, id: string): string => `${lang}/rules/${id}/`;
export const topicPath = (lang: Lang, topic: string): string => `${lang}/topics/${topic}/`;
export const resultPath = (lang: Lang, kind: 'rule' | 'topic', id: string): string =>
  (kind === 'topic' ? topicPath : rulePath)(lang, id);
export const examplePath = (lang: Lang, id: string, name: string): string => `${lang}/examples/${id}/${name}.html`;
export const shortPath = (id: string): string => `r/${id}/`;
export const imagePath = (name: string): string => `images/${name}`;
export const RULES_JSON_PATH = 'api/rules.json';

/** Absolute where the site's address is known. */
export const publicUrl = ({ origin, base }: Site, path: string): string => `${origin ?? ''}${base}${path}`;
