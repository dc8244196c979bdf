import { formatDiagnostics } from '../content/diagnostics';
import { loadHandbook } from '../content/load';
import { Failure } from '../model/failure';
import type { Handbook } from '../model/handbook';

/** The handbook, or else an error that lists every problem in it. */
export function loadSound(folders: string[]): Handbook {
  const { handbook, diagnostics } = loadHandbook(folders);
  if (!diagnostics.length) return handbook;
  throw new Failure(
    `${formatDiagnostics(diagnostics)}\n${diagnostics.length} ${diagnostics.length === 1 ? 'problem' : 'problems'} in the content`,
  );
}
