import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import sirv from 'sirv';
import { Failure } from '../model/failure';

export interface Listening {
  port: number;
  host: string;
}

export async function listen(server: http.Server, { port, host }: Listening): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new Failure(
      isTaken
        ? `Port ${port} is in use. Choose another with --port or PORT.`
        : `Can’t listen on ${host}:${port}: ${(error as Error).message}`,
    );
  }
  const shown = ['127.0.0.1', '0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${shown}:${(server.address() as AddressInfo).port}`;
}

/** A file server for a built site, under its sub-path. */
export function fileServer(folder: string, base: string): http.Server {
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader('cache-control', 'no-cache'),
  });
  return http.createServer((request, response) => {
    const url = request.url ?? '/';
    const missing = () => {
      const page = path.join(folder, '404.html');
      response
        .writeHead(404, { 'content-type': 'text/html; charset=utf-8' })
        .end(fs.existsSync(page) ? fs.readFileSync(page) : 'Not found');
    };
    if (base !== '/' && (url === '/' || `${url}/` === base))
      return void response.writeHead(302, { location: base }).end();
    if (!url.startsWith(base)) return missing();
    request.url = url.slice(base.length - 1);
    files(request, response, missing);
  });
}
