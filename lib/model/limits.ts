/** What the loader refuses to go beyond. docs/editions.md states them. */
export const LIMITS = {
  textBytes: 256 * 1024,
  imageBytes: 4 * 1024 * 1024,
  nesting: 32,
  /** Brackets and runs of `*`, `_` or `~` in one paragraph. */
  marks: 1000,
  rules: 20_000,
  aliases: 100,
};
