import type { Plugin } from 'vite';

// A service worker has no `import()`, and all that it loads at its start delays the first request after a sleep. It does
// have `importScripts`, for scripts that it also imported while it was installed. So the worker is built as CommonJS
// chunks, and this gives it a `require` for them.

/** The review and the dry run import the curves, which are slow to set up and which few requests need. */
const LOADED_ON_FIRST_USE = '@noble/curves/ed25519.js';

/** `deferred` has, by chunk, the exports that load it when one is first read. */
function loader(chunkNames: string[], deferred: Record<string, string[]>): string {
  return `self.chunks={};
self.require=(path)=>{
  const name=path.slice(2);
  const load=()=>{
    if(!chunks[name])importScripts(name);
    const chunk=chunks[name];
    if(!chunk.exports)chunk.define(chunk.exports={},chunk);
    return chunk.exports;
  };
  const keys=${JSON.stringify(deferred)}[name];
  return keys?keys.reduce((all,key)=>Object.defineProperty(all,key,{get:()=>load()[key]}),{}):load();
};
addEventListener('install',()=>importScripts(...${JSON.stringify(chunkNames)}.filter((name)=>!chunks[name])));
`;
}

export function workerChunks(): Plugin {
  return {
    name: 'plainsign:worker-chunks',
    applyToEnvironment: ({ name }) => name === 'background',
    generateBundle(_options, bundle): void {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const lazyNames = chunks.filter(({ isEntry }) => !isEntry).map(({ fileName }) => fileName);
      const deferred = Object.fromEntries(
        chunks
          .filter(({ moduleIds }) => moduleIds.some((id) => id.endsWith(LOADED_ON_FIRST_USE)))
          .map(({ fileName, exports }) => [fileName, exports]),
      );
      for (const chunk of chunks) {
        const name = JSON.stringify(chunk.fileName);
        const defined = `chunks[${name}]={define:(function(exports,module){${chunk.code}\n})};\n`;
        chunk.code = chunk.isEntry
          ? `${loader(lazyNames, deferred)}${defined}require('./'+${name});\n`
          : defined;
      }
    },
  };
}
