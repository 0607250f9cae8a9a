/** How many values the cache of code and recent keys has: named in the session, and lying on the disk. */
export async function nodeCacheSize(extension) {
  return (await extension.walletPage()).evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const { 'node-cache': index = [] } = await chrome.storage.session.get('node-cache');
    if (!(await indexedDB.databases()).some(({ name }) => name === 'node-cache')) return [index.length, 0];
    const database = await done(indexedDB.open('node-cache'));
    const count = await done(database.transaction('values').objectStore('values').count());
    database.close();
    return [index.length, count];
  });
}
