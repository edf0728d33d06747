import { createServer } from 'node:http';
import type { RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const SUB_PATH = '/courses/eda/lab/';

/** A server on a free port of this computer. */
export async function listen(answer: RequestListener) {
  const server = createServer(answer);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** The built page under a sub-path, with no special headers. `scripts` replaces files, as a new release would. */
export async function hostPage() {
  const files = sirv('dist/page', { dev: true });
  const scripts = new Map<string, string>();
  const server = await listen((request, response) => {
    if (!request.url!.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url!.slice(SUB_PATH.length - 1);
    const script = scripts.get(request.url.slice(1));
    if (script) response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    else files(request, response);
  });
  return { ...server, scripts, address: server.origin + SUB_PATH };
}
