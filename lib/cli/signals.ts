import os from 'node:os';

/** Ends through `exit`, whose listeners stop Next and clear half-built files away. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + os.constants.signals[signal]));
}
