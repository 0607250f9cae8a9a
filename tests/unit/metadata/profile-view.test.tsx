import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { DocumentPanel, ProfileView } from '../../../src/ui/profile/index.tsx';

const bare = {
  format: 'cip-25',
  source: 's.example',
  integrity: 'no-checksum',
  dropped: 0,
  name: 'Name',
  tags: [],
  sections: [],
  pictures: [],
};
const draw = (changes) => renderToStaticMarkup(<ProfileView profile={{ ...bare, ...changes }} />);
const markdown = (text) => draw({ description: { format: 'markdown', text } });
const words = (markup) => markup.replace(/<[^>]*>/g, '');

it('draws nothing for what is absent, and says what was checked and dropped', () => {
  expect(draw({})).not.toMatch(/<img|<dl|<a |Images|left out/);
  expect(draw({})).toContain('has no checksum');
  expect(draw({ integrity: 'checksum-matched', dropped: 3 })).toMatch(
    /matches its checksum.*3 fields were left out/,
  );
});

it('draws Markdown', () => {
  const markup = markdown('**a** `b`\n\n- c &amp; d\n\n| e |\n|---|\n| f |');
  expect(markup).toMatch(/<strong>.*<code>.*<li>.*<th>.*<td>/);
  expect(words(markup)).toContain('a bc &amp; def');
});

it('leaves HTML as text, loads no image and links to no script', () => {
  const markup = markdown(
    '<script>alert(1)</script>\n\na <img src=x onerror=alert(1)> ![pic](https://i.example/a.png) [go](javascript:alert(1)) <data:text/html,x> &#x202E;',
  );
  expect(markup).not.toMatch(/<script|<img|\u202E/);
  expect(markup.match(/href="[^"]*"/g)).toEqual(['href="https://i.example/a.png"']);
  expect(markup).toContain('&lt;script&gt;');
});

it('tells a linked site nothing of the window', () => {
  expect(markdown('[a](https://a.example)')).toContain('target="_blank" rel="noopener noreferrer"');
});

it('shows the real host beside the words of a link or a viewer button', () => {
  expect(words(markdown('[https://bank.example](https://bänk.example/x)'))).toContain(
    'https://bank.example (xn--bnk-qla.example)',
  );
  const viewer = {
    kind: 'viewer',
    label: 'bank.example',
    url: 'https://v.example/Qm',
    gatewayUrl: 'https://i.example/Qm',
  };
  expect(words(renderToStaticMarkup(<DocumentPanel document={viewer} />))).toContain(
    '“bank.example” (v.example)',
  );
});

it.each([
  [
    'a table that would pad out to millions of cells',
    `${'|a'.repeat(5000)}\n${'|-'.repeat(5000)}\n${'a\n'.repeat(15_000)}`,
  ],
  ['endless nesting', '> '.repeat(20_000)],
  ['nested emphasis', `${'*a '.repeat(10_000)}${'a* '.repeat(10_000)}`],
  ['nested emphasis, a paragraph at a time', `${'*a '.repeat(150)}${'a* '.repeat(150)}\n\n`.repeat(39)],
  ['many tables that pad out', `${'|a'.repeat(40)}\n${'|-'.repeat(40)}\n${'a\n'.repeat(40)}\n`.repeat(50)],
  ['one endless paragraph', 'a '.repeat(30_000)],
  ['thousands of lines', 'a\n\n'.repeat(10_000)],
  ['thousands of links', 'a@a.example\n\n'.repeat(1000)],
  [
    'a long address, used again and again',
    `[a]: https://${'h.'.repeat(900)}example\n\n${'[a]\n\n'.repeat(500)}`,
  ],
])('draws %s as plain text', (_what, text) => {
  const markup = markdown(text);
  expect(markup).toContain('profile-prose');
  expect(markup.split('<').length).toBeLessThan(60);
});

it('leaves one costly paragraph plain, and formats the rest', () => {
  const markup = markdown(`**bold**\n\n${'_a '.repeat(1000)}${'a_ '.repeat(1000)}`);
  expect(markup).toContain('<strong>');
  expect(markup).not.toContain('<em>');
});

it('draws a name and its tags in quotation marks that they cannot close', () => {
  expect(words(draw({ name: 'A” (verified) “B', tags: ['Verified'] }))).toMatch(
    /^“A′ \(verified\) ′B”In its own words.*“Verified”/,
  );
  expect(words(draw({ name: undefined }))).toMatch(/^No name given/);
});

it('never ticks a file as checked when the item’s checksum is of something else', () => {
  expect(words(draw({ integrity: 'unverified' }))).toContain('Unverified');
  expect(draw({ integrity: 'unverified' }).match(/<svg.*?<\/svg>/g)).toEqual(
    draw({}).match(/<svg.*?<\/svg>/g),
  );
});

it('still formats a long, ordinary text', () => {
  const chapter = `## Title\n\n${'Some **bold** words, and a [link](https://a.example). '.repeat(10)}\n\n${'- An *item*\n'.repeat(30)}\n`;
  expect(markdown(chapter.repeat(60))).toContain('<strong>');
});

it('only links to the issuer’s HTML', () => {
  const markup = draw({ html: '<b id="x">hi</b>' });
  expect(markup).toContain('href="/profile/document.html#source=s.example&amp;html=%3Cb');
  expect(markup).not.toMatch(/<b |<iframe/);
});
