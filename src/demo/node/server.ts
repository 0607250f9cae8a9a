import type { ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { type LoopbackServer, serveOnLoopback } from '../loopback-server.ts';

export type Misbehaviour = 'hang' | 'drip' | 'redirect' | 'error-500' | 'html' | 'huge';

interface SampleServer extends LoopbackServer {
  misbehave(how: Misbehaviour | undefined): void;
}

const MEGABYTE = 1024 * 1024;

const MISBEHAVIOURS: Record<Misbehaviour, (response: ServerResponse) => void> = {
  hang: () => {},
  drip(response): void {
    response.write(' ');
    const timer = setInterval(() => response.write(' '), 50);
    response.on('close', () => clearInterval(timer));
  },
  redirect: (response) => response.writeHead(307, { location: '/redirected' }).end(),
  'error-500': (response) => response.writeHead(500).end('Internal server error'),
  html: (response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html><h1>Back soon</h1>'),
  // With no length declared, so that only counting can stop it.
  huge: (response) =>
    pipeline(Readable.from(Array(100).fill(Buffer.alloc(MEGABYTE, ' '))), response, () => {}),
};

/** A server on 127.0.0.1. `answer` gives a body, or nothing for a 404. */
export async function serve(
  answer: (path: string, body: string, host: string) => Uint8Array | string | undefined,
  log: (path: string, body: string) => void,
): Promise<SampleServer> {
  let misbehaviour: Misbehaviour | undefined;
  const server = await serveOnLoopback(async (request, response) => {
    response
      .setHeader('access-control-allow-origin', '*')
      .setHeader('access-control-allow-headers', 'content-type');
    if (request.method === 'OPTIONS') return void response.writeHead(204).end();
    const path = request.url?.split('?')[0] ?? '';
    const body = await text(request).catch(() => '');
    log(path, body);
    if (misbehaviour) return MISBEHAVIOURS[misbehaviour](response);
    const content = answer(path, body, request.headers.host ?? '');
    const type = path.endsWith('.png') ? 'image/png' : 'application/json';
    response.writeHead(content === undefined ? 404 : 200, { 'content-type': type }).end(content);
  });
  return {
    ...server,
    misbehave: (how) => {
      misbehaviour = how;
    },
  };
}
