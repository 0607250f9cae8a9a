import { line } from '../../text/bounded-text.ts';
import {
  type Draft,
  image,
  linkEntry,
  plainDescription,
  type Reading,
  requireAsset,
  section,
} from './draft.ts';
import { type JsonObject, keepValid } from './validate.ts';

export interface EnhancedAssetInfo {
  asset: string;
  description?: string;
  image?: string;
  image_large?: string;
  website?: string;
  pgpsig?: string;
}

/** The members of version 1, which CIP-25 keeps. */
export function draftAsset(document: EnhancedAssetInfo, dropped: number, reading: Reading): Draft {
  requireAsset(document.asset, reading);
  return {
    format: 'enhanced-asset-info',
    dropped,
    name: line(document.asset),
    description: plainDescription(document.description),
    images: [...image('Icon', document.image, 'icon'), ...image('Large image', document.image_large, 'png')],
    sections: [
      section('Links', [linkEntry('Website', document.website), linkEntry('PGP signature', document.pgpsig)]),
    ],
  };
}

export function readEnhancedAssetInfo(json: JsonObject, reading: Reading): Draft {
  const { document, dropped } = keepValid<EnhancedAssetInfo>('enhanced-asset-info', json);
  return draftAsset(document, dropped, reading);
}
