import { readFile } from 'node:fs/promises';
import { type LoopbackServer, serveOnLoopback } from './loopback-server.ts';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Plainsign sample dApp</title>
<div id="root"></div>
<script src="/dapp.js"></script>`;

export async function startDappServer(scriptPath: string): Promise<LoopbackServer> {
  const script = await readFile(scriptPath);
  return serveOnLoopback((request, response) => {
    const [type, body] = request.url === '/dapp.js' ? ['text/javascript', script] : ['text/html', PAGE];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
}
