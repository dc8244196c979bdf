import type { AssetPaths } from '../../site/site-data';

export type SearchConfig = AssetPaths['search'] & { base: string };
