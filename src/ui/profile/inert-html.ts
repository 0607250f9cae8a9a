import { visible, visibleProse } from '../../text/visible.ts';

// biome-ignore format: a table
const KEPT = new Set([
  'b', 'blockquote', 'br', 'caption', 'center', 'code', 'dd', 'del', 'div', 'dl', 'dt', 'em', 'figcaption', 'figure',
  'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'hr', 'i', 'li', 'ol', 'p', 'pre', 's', 'section', 'small', 'strong', 'sub',
  'sup', 'table', 'tbody', 'td', 'tfoot', 'th', 'thead', 'tr', 'u', 'ul',
]);
const NOT_TEXT = new Set(['script', 'style', 'title']);
const INLINE_IMAGE = /^data:image\/(png|jpeg|gif|webp);base64,/;

function rebuild(node: Node, page: Document): (Node | string)[] {
  if (node instanceof Text) return [visibleProse(node.data)];
  if (!(node instanceof Element) || NOT_TEXT.has(node.localName)) return [];
  const source = node.getAttribute('src');
  if (node.localName === 'img' && source && INLINE_IMAGE.test(source)) {
    return [
      Object.assign(page.createElement('img'), { src: source, alt: visible(node.getAttribute('alt') ?? '') }),
    ];
  }
  if (source) return [` [Not loaded: ${visible(source)}] `];
  const children = [...node.childNodes].flatMap((child) => rebuild(child, page));
  const address = node.localName === 'a' && node.getAttribute('href');
  if (!KEPT.has(node.localName)) return address ? [...children, ` (${visible(address)})`] : children;
  const copy = page.createElement(node.localName);
  copy.append(...children);
  return [copy];
}

/**
 * The text and structure of some markup, built anew. A sandbox and a policy stop scripts and requests, but not the
 * connection that a browser opens ahead of time for a link or a `preconnect`, so no address is left in an attribute.
 */
export function inertHtml(markup: string): string {
  const parsed = new DOMParser().parseFromString(markup, 'text/html');
  const page = document.implementation.createHTMLDocument('');
  // The policy allows no styles, and this is the one other way to choose a typeface.
  const font = page.createElement('font');
  font.setAttribute('face', 'sans-serif');
  font.append(...rebuild(parsed.documentElement, page));
  return `<!doctype html><meta name="color-scheme" content="light dark">${font.outerHTML}`;
}
