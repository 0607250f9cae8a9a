/** Runs code as the extension's content script, as a page that had taken over its process could. */
export async function contentScriptWorld(extension, page) {
  const devtools = await extension.context.newCDPSession(page);
  const contexts = [];
  devtools.on('Runtime.executionContextCreated', ({ context }) => contexts.push(context));
  await devtools.send('Runtime.enable');
  const contextId = contexts.find(({ origin }) => `${origin}/` === extension.url).id;
  return async (expression) => {
    const wrapped = `(async () => ${expression})().catch((error) => ({ thrown: error.message }))`;
    return (
      await devtools.send('Runtime.evaluate', {
        expression: wrapped,
        contextId,
        awaitPromise: true,
        returnByValue: true,
      })
    ).result.value;
  };
}
