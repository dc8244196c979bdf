import { spawn } from 'node:child_process';
import type { ChildProcessByStdio } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Readable } from 'node:stream';
import { PROJECT_ROOT } from './project';

/** The route that becomes `404.html`. */
export const MISSING_PAGE = 'missing/';

export function runNext(parameters: string[], dataFile: string): ChildProcessByStdio<null, Readable, Readable> {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const NODE_ENV = parameters[0] === 'dev' ? 'development' : 'production';
  return spawn(process.execPath, [next, ...parameters], {
    cwd: PROJECT_ROOT,
    env: { ...process.env, NODE_ENV, HANDBOOK_DATA: dataFile, NEXT_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}
