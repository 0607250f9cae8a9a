import { serveOnLoopback } from '../../../src/demo/loopback-server.ts';

/** A dApp's server on loopback. A test may add to `pages`; any other path is an empty page. */
export async function startSite() {
  const pages = {};
  const server = await serveOnLoopback((request, response) => {
    const { body = '<!doctype html><title>dApp</title>', headers } = pages[request.url] ?? {};
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(body);
  });
  return {
    ...server,
    pages,
    /** The same server under another origin: `localhost`, or any name that ends in `.test`. */
    originAt: (host) => server.origin.replace('127.0.0.1', host),
  };
}
