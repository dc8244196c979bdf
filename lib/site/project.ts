import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT_ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '../..');

export const inProject = (...parts: string[]): string => path.join(PROJECT_ROOT, ...parts);

/** Caches and half-built files, none of which is worth keeping. */
export const inWorkFolder = (...parts: string[]): string => inProject('.handbook', ...parts);
