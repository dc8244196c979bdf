import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const LATENCY = 150;
const BYTES_PER_MS = 1_600_000 / 8 / 1000;
const PACKET = 4000;

/** A proxy of 1.6 Mbit/s and 150 ms, shared by all requests. A browser's own throttling may miss what workers fetch. */
export async function slowLinkTo(site: string): Promise<{ url: string; close: () => void }> {
  let freeAt = 0;
  const server = http.createServer((request, response) => {
    const arrival = sleep(LATENCY);
    http.get({ host: '127.0.0.1', port: new URL(site).port, path: request.url }, async (upstream) => {
      const body = Buffer.concat(await upstream.toArray());
      await arrival;
      response.writeHead(upstream.statusCode ?? 500, upstream.headers);
      for (let at = 0; at < body.length && !response.destroyed; at += PACKET) {
        const packet = body.subarray(at, at + PACKET);
        // Within a few milliseconds, the link was busy and the timer was late.
        freeAt = (performance.now() - freeAt < 5 ? freeAt : performance.now()) + packet.length / BYTES_PER_MS;
        await sleep(Math.max(0, freeAt - performance.now()));
        response.write(packet);
      }
      response.end();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => void server.close().closeAllConnections(),
  };
}
