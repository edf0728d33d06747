import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const DEFAULT_PORT = 4173;

/** Serves the built page on localhost and gives its address. With no port named, a busy default gives way to a free one. */
export async function serve(port?: number): Promise<string> {
  const server = createServer(sirv(fileURLToPath(new URL('../page', import.meta.url)), { etag: true }));
  const listen = (on: number): Promise<void> =>
    new Promise((resolve, reject) => server.once('error', reject).listen(on, '127.0.0.1', resolve));
  await (port === undefined ? listen(DEFAULT_PORT).catch(() => listen(0)) : listen(port));
  return `http://localhost:${(server.address() as AddressInfo).port}/`;
}
