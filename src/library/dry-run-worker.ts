import { parentPort } from 'node:worker_threads';
import { createRunner } from '../dry-run/runner.ts';

parentPort?.on(
  'message',
  createRunner((message) => parentPort?.postMessage(message)),
);
