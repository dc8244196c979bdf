import { devServer } from '../site/dev-server';
import { listen } from '../site/serve';
import type { Listening } from '../site/serve';

export async function dev(folders: string[], options: Listening): Promise<number> {
  // Through `exit`, which also stops Next.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
  const server = await devServer(folders);
  try {
    console.log(`UI Handbook is at ${await listen(server, options)}/, and reloads as you save`);
  } catch (error) {
    server.emit('close');
    throw error;
  }
  return 0;
}
