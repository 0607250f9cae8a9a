export const RECORDING_PATH = new URL('../fixtures/real-node.json', import.meta.url);

/** A JSON-RPC request without its id. */
export function questionOf(body) {
  const { method, params } = JSON.parse(body);
  return `${method} ${JSON.stringify(params ?? {})}`;
}
