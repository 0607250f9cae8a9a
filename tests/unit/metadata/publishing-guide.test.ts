import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readAccountInfo } from '../../../src/metadata/formats/account-info.ts';
import { readTokenDocument } from '../../../src/metadata/formats/token-document.ts';
import { readViewerPointer } from '../../../src/metadata/formats/viewer-pointer.ts';

it('reads each example in the publishing guide whole', () => {
  const guide = readFileSync(new URL('../../../docs/publishing.md', import.meta.url), 'utf8');
  const texts = [...guide.matchAll(/```json\n(.*?)```/gs)].map(([, text]) => text);
  const [account, extended, enhanced, viewer, item] = texts.map((text) => JSON.parse(text));
  const reading = { symbol: 'KELP', language: 'en', ipfsGateway: 'https://i.example' };
  expect([
    readAccountInfo(account),
    readTokenDocument(extended, 'fungible-token', reading),
    readTokenDocument(enhanced, 'fungible-token', reading),
    readTokenDocument(item, 'item', reading),
  ]).toMatchObject(
    ['account-info', 'extended-token-info', 'enhanced-asset-info', 'nft'].map((format) => ({
      format,
      dropped: 0,
    })),
  );
  expect(readViewerPointer(viewer, Buffer.from(texts[3]), reading).label).toBe('Read the log');
});
