/** A failure throws with the JSON-RPC `code` and `data`. */
export async function callNode(url, method, params?) {
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
  const headers = { 'content-type': 'application/json' };
  const { result, error } = await (await fetch(url, { method: 'POST', headers, body })).json();
  if (!error) return result;
  throw Object.assign(new Error(`${method}: ${error.message}: ${error.data}`), {
    code: error.code,
    data: error.data,
  });
}

/** For `catch`: the value to give when the node says that there is no such thing. */
export const ifAbsent = (value) => (error) => {
  if ([-32003, -32026].includes(error.code)) return value;
  throw error;
};
