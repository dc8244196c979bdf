import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Cost {
  seconds: number;
  /** The most that the process and its descendants held at once, in bytes. */
  memory: number;
}

function memoryOfTree(root: number): number {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const sum = (pid: number | undefined): number =>
    rows.reduce(
      (total, [own, parent, rss = 0]) => total + (own === pid ? rss * 1024 : parent === pid ? sum(own) : 0),
      0,
    );
  return sum(root);
}

/** Runs a Node script to its end. */
export async function measure(cwd: string, script: string, ...parameters: string[]): Promise<Cost> {
  const start = performance.now();
  const env = { ...process.env, SITE_URL: '', ASTRO_TELEMETRY_DISABLED: '1' };
  const child = spawn(process.execPath, [script, ...parameters], { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
  let memory = 0;
  const sampler = setInterval(() => (memory = Math.max(memory, memoryOfTree(child.pid ?? 0))), 500);
  const [status] = (await once(child, 'exit')) as [number | null];
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${script} ${parameters.join(' ')} ended with status ${status}`);
  return { seconds: (performance.now() - start) / 1000, memory };
}
