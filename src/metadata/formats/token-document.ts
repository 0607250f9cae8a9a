import { isCip25, readCip25 } from './cip-25.ts';
import type { Draft, Reading } from './draft.ts';
import { readEnhancedAssetInfo } from './enhanced-asset-info.ts';
import { readExtendedTokenInfo } from './extended-token-info.ts';
import { readNft } from './nft.ts';
import type { JsonObject } from './validate.ts';

/** Who points to the document. A fungible token's must name it; the plain NFT shape names nothing. */
export type DocumentOwner = 'fungible-token' | 'contract' | 'item';

/** No format declares itself, so each is told by its members. */
export function readTokenDocument(json: JsonObject, owner: DocumentOwner, reading: Reading): Draft {
  // Some NFT documents use `asset` for the address of their picture.
  const assetIsAddress =
    owner === 'item' && typeof json.asset === 'string' && /[:/]|^\w{46,}$/.test(json.asset);
  if (assetIsAddress) return readNft(json, reading);
  if ('asset' in json) return (isCip25(json) ? readCip25 : readEnhancedAssetInfo)(json, reading);
  if (owner === 'fungible-token' && !('symbol' in json)) {
    throw new Error('The document has no "symbol" or "asset" to say which token it is about.');
  }
  const isExtended =
    owner === 'fungible-token' || ('symbol' in json && 'version' in json && !('image' in json));
  return (isExtended ? readExtendedTokenInfo : readNft)(json, reading);
}
