import { formatDiagnostics } from '../content/diagnostics';
import { listFiles } from '../content/files';
import { lintJapanese } from '../content/japanese-style';
import { loadHandbook } from '../content/load';
import { select } from './selection';

export async function lint(folders: string[], names: string[]): Promise<number> {
  const loaded = loadHandbook(folders);
  const { rules, hasFile } = select(loaded, names);
  const japanese = folders.flatMap(listFiles).filter((file) => file.endsWith('.ja.md') && hasFile(file));
  const diagnostics = [...loaded.diagnostics.filter(({ file }) => hasFile(file)), ...(await lintJapanese(japanese))];
  if (diagnostics.length) console.log(formatDiagnostics(diagnostics));
  console.log(`${rules.length} rules, ${diagnostics.length} problems`);
  return diagnostics.length ? 1 : 0;
}
