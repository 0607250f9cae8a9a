import '../model/jitless.ts';
import { createRunner } from '../dry-run/runner.ts';

// Foreign code runs here. This worker has an opaque origin, and no extension API, storage or network.
addEventListener(
  'message',
  ({ ports: [port] }) => {
    if (!port) return;
    const receive = createRunner((message) => port.postMessage(message));
    port.onmessage = ({ data }) => receive(data);
  },
  { once: true },
);
