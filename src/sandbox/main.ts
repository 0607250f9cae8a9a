import RunnerWorker from './runner-worker.ts?worker&inline';

// The sandboxed page only starts the worker and hands it the window's port. Removing its frame ends both.
addEventListener('message', ({ source, ports }) => {
  if (source !== parent) return;
  const worker = new RunnerWorker();
  worker.onerror = () => parent.postMessage('crashed', '*');
  worker.postMessage(undefined, [...ports]);
});
