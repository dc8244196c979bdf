import { publishedIdsFile, writePublishedIds } from '../content/published-ids';
import { loadSound } from './content';

export function ids(folder: string): number {
  // A sound handbook has every ID that was published before, so none is lost.
  const { rules } = loadSound([folder]);
  writePublishedIds(
    publishedIdsFile(folder),
    rules.map((rule) => rule.id),
  );
  console.log(`${rules.length} IDs are recorded as published`);
  return 0;
}
