/** What the loader refuses to go beyond. docs/editions.md states them. */
export const LIMITS = {
  textBytes: 256 * 1024,
  imageBytes: 4 * 1024 * 1024,
  nesting: 32,
  rules: 20_000,
  aliases: 100,
};
