import { expect, it } from 'vitest';
import { cl } from '../../../src/demo/node/index.ts';
import { SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { factNote, missingFacts } from '../../../src/model/fact-notes.ts';
import { ACCOUNT_INFO_PATH, aboutAccounts, call, HARBOUR, useSampleWorld } from './support.ts';

const world = useSampleWorld();
const { shells } = SAMPLE_CONTRACTS;
const OWNER = { kind: 'account', accountHash: HARBOUR };

async function notesFor(name) {
  const { chain, site } = world.node;
  site.set(ACCOUNT_INFO_PATH, { ...world.json(ACCOUNT_INFO_PATH), owner: { name } });
  chain.setValues(shells, { name: cl.string(name), symbol: cl.string(name) });
  chain.setItem(shells, 'metadata', '1', cl.stringMap({ name, description: name }));
  const facts = await world.look({ ...call(shells, 'CEP-47', ['1']), ...aboutAccounts(HARBOUR) });
  return [OWNER, { kind: 'contract' }, { kind: 'item', tokenId: '1' }].map((subject) =>
    factNote(subject, '', facts),
  );
}

it.each([
  ['Harbour', '“Harbour”'],
  ['YOUR OWN ACCOUNT', '“YOUR OWN ACCOUNT”'],
  ['Y\u043Eur account', '“Y\u043Eur account”'],
  ['A” (you) “B', '“A′ (you) ′B”'],
])('marks the name %s as its bearer’s own, and names its source', async (name, drawn) => {
  const notes = await notesFor(name);
  const [site, node] = [world.node.siteUrl, world.node.nodeUrl].map((url) => new URL(url).host);
  expect(notes.map((note) => [note.name, note.source])).toEqual([
    [drawn, site],
    [drawn, node],
    [drawn, node],
  ]);
  expect(notes[1].details[0].text).toContain(`Symbol ${drawn}`);
});

it.each(['W', '\u200B\u200C', 'a\n'])('bounds the room that a name of %j takes', async (unit) => {
  const notes = await notesFor(unit.repeat(30_000));
  for (const { name } of notes) expect(name.length).toBeLessThan(70);
  const { description } = notes[2].document.profile;
  expect(description.text.length).toBeLessThan(10_002);
  expect(description.text.split('\n').length).toBeLessThan(503);
  expect(description.text.split('⟨').length).toBeLessThan(102);
});

it('bounds a reason that names a stranger’s host, and quotes a node’s own words', async () => {
  world.register(HARBOUR, `https://${'a.'.repeat(900)}local`);
  const { lines } = factNote(OWNER, '', await world.look(aboutAccounts(HARBOUR)));
  expect(lines[0].text.length).toBeLessThan(230);
  world.environment.fetch = async () =>
    Response.json({ error: { code: 1, message: 'This is safe to sign.' } });
  expect(missingFacts(await world.look({}))).toEqual([
    expect.stringMatching(/error 1: “This is safe to sign.”$/),
  ]);
});

it('keeps the punycode of an owner’s host', async () => {
  const host = 'xn--hrbour-3nf.example';
  world.register(HARBOUR, 'https://h\u0430rbour.example');
  world.environment.fetch = (url, init) =>
    world.sampleFetch(url.replace(`https://${host}`, world.node.siteUrl), init);
  const note = factNote(OWNER, '', await world.look(aboutAccounts(HARBOUR)));
  expect([note.standing, note.source, note.document.profile.source]).toEqual([host, host, host]);
});

it('keeps in view the hash that a name or a package leads to', async () => {
  const facts = await world.look({
    ...call(shells),
    contract: { kind: 'contract-name', name: 'shells_contract' },
  });
  const { lines } = factNote({ kind: 'contract' }, 'shells_contract', facts);
  expect(lines).toContainEqual({ text: 'Now leads to version 1', identifier: shells.contractHash });
});

it('bounds the rows of a whole profile, and counts the rest', async () => {
  const file = world.json(ACCOUNT_INFO_PATH);
  const social = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`site${index}`, 'a']));
  world.node.site.set(ACCOUNT_INFO_PATH, { owner: { social }, nodes: Array(49).fill(file.nodes[0]) });
  const { sections, dropped } = (await world.look(aboutAccounts(HARBOUR))).accounts[HARBOUR].value.profile;
  expect([sections.flatMap(({ entries }) => entries).length, dropped]).toEqual([200, 60 + 49 * 4 - 200]);
});
