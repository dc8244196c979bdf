export const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

export function head(...cells: string[]): void {
  row(...cells);
  row(...cells.map(() => '---'));
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}
