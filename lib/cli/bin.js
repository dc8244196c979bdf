#!/usr/bin/env node
import fs from 'node:fs';

// Installing compiles the command line. Where its scripts were not allowed to run, the source serves, more slowly.
const compiled = new URL('../../dist/lib/main.js', import.meta.url);
if (fs.existsSync(compiled)) {
  await import(compiled.href);
} else {
  (await import('tsx/esm/api')).register({ tsconfig: false });
  await import('./main.ts');
}
