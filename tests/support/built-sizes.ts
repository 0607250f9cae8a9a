import { readFileSync } from 'node:fs';

const built = (path) => readFileSync(new URL(`../../dist/${path}`, import.meta.url));
const total = (paths) => paths.reduce((sum, path) => sum + built(path).length, 0);

export const pageScriptBytes = () =>
  total(JSON.parse(built('manifest.json')).content_scripts.flatMap(({ js }) => js));

/** The scripts that the approval page names: its own and all that they import before they run. */
export const firstPaintBytes = () => total(String(built('approval.html')).match(/(assets\/)?[\w.-]+\.js/g));
