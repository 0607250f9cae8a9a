import { once } from 'node:events';
import { createServer } from 'node:http';

/** A dApp's server on loopback. A test may add to `pages`; any other path is an empty page. */
export async function startSite() {
  const pages = {};
  const server = createServer((request, response) => {
    const { body = '<!doctype html><title>dApp</title>', headers } = pages[request.url] ?? {};
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return {
    pages,
    origin: `http://127.0.0.1:${port}`,
    /** The same server under another origin: `localhost`, or any name that ends in `.test`. */
    originAt: (host) => `http://${host}:${port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
