import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

async function seriousViolations(page, runOnly?) {
  // Evaluated through the debugger, which the page's CSP does not bind.
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axeSource);
  const { violations } = await page.evaluate((options) => axe.run(options), {
    preload: false,
    resultTypes: ['violations'],
    ...(runOnly && { runOnly }),
  });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' | ')}`);
}

/** Elements that reach past the window's sides, or that cut off their own content. */
function clippedElements() {
  const scope = document.querySelector('dialog[open]') ?? document.body;
  return [scope, ...scope.querySelectorAll('*')]
    .filter((element) => element.checkVisibility() && !element.closest('.for-screen-readers, svg, option'))
    .filter((element) => {
      const { left, right } = element.getBoundingClientRect();
      const scrolls = getComputedStyle(element).overflowX !== 'visible' && !element.matches('input, select');
      return (
        left < -1 || right > innerWidth + 1 || (scrolls && element.scrollWidth > element.clientWidth + 1)
      );
    })
    .map((element) => element.outerHTML.slice(0, 120));
}

/**
 * Holds a screen to the rules for all: axe finds nothing serious in light or dark, and nothing is clipped at
 * 360 x 600 or at twice that zoom. With SCREENSHOTS=1 it also saves `screenshots/<name>-<scheme>.png`.
 */
export async function checkScreen(page, name, size = { width: 400, height: 640 }) {
  for (const small of [
    { width: 360, height: 600 },
    { width: 180, height: 300 },
  ]) {
    await page.setViewportSize(small);
    expect(await page.evaluate(clippedElements), `${name} at ${small.width} px`).toEqual([]);
  }
  await page.setViewportSize(size);
  // Only the colours differ between the schemes.
  for (const [colorScheme, rules] of [['dark', ['color-contrast', 'link-in-text-block']], ['light']]) {
    await page.emulateMedia({ colorScheme });
    expect(await seriousViolations(page, rules), `${name}, ${colorScheme}`).toEqual([]);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `screenshots/${name}-${colorScheme}.png` });
  }
}
