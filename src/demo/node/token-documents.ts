import type { SampleSite } from './site.ts';

const ABOUT_KELP = `## A token for sea farms

One **KELP** stands for a kilogram of seaweed grown on a member farm. Growers earn it at harvest, and buyers hand it back on delivery.

- Harvests are weighed *twice*
- The [ledger of farms](https://kelp.example/farms) is public

| Season | Harvest |
|---|---|
| Spring | 410 t |
| Autumn | 260 t |`;

export function extendedTokenInfo(site: SampleSite): object {
  return {
    version: '1.0',
    name: 'Kelp Token',
    symbol: 'KELP',
    website: 'https://kelp.example',
    description: {
      format: 'markdown',
      image_url: site.logo('/kelp/logo.png', 'fronds', 135),
      video_url: 'https://video.example/kelp-harvest',
      content: [
        { language: 'de', text: 'Ein **KELP** steht für ein Kilogramm Seetang von einem Mitgliedsbetrieb.' },
        { language: 'en', text: ABOUT_KELP },
      ],
    },
    socials: { forum: 'https://forum.kelp.example', chat: null },
    legal: { terms_url: 'https://kelp.example/terms', privacy_url: 'https://kelp.example/privacy' },
    audit: [
      { provider: 'Tideline Audits', url: 'https://tideline.example/reports/kelp', date: '2026-03-02' },
    ],
    contacts: { email: 'growers@kelp.example', support_url: 'https://kelp.example/help' },
  };
}

export function enhancedAssetInfo(site: SampleSite): object {
  return {
    asset: 'PEARL',
    description: 'Loyalty points of the Oyster Bay market. A hundred buy a basket.',
    image: site.logo('/pearl/icon.png', 'pearl', 265, 48),
    image_large: site.logo('/pearl/large.png', 'pearl', 265),
    website: 'https://pearl.example',
    pgpsig: 'https://pearl.example/pearl.sig',
  };
}

export function cip25(site: SampleSite): object {
  const icon = site.logo('/coral/icon.png', 'coral', 345, 128);
  return {
    asset: 'CORAL',
    name: 'Coral Reef Fund',
    description: 'Each CORAL pays for one fragment to be grown and planted on the reef.',
    website: 'https://coral.example',
    owner: { title: 'Treasury', organization: 'Coral Reef Trust' },
    contacts: [
      { type: 'email', data: 'reef@coral.example' },
      { type: 'address', data: '1 Lagoon Walk, Port Example' },
    ],
    categories: [
      { type: 'main', data: 'Charity' },
      { type: 'sub', data: 'Oceans' },
    ],
    social: [{ type: 'forum', data: 'https://forum.coral.example' }],
    images: [
      { type: 'icon', size: '128x128', data: icon, hash: site.checksum(icon) },
      { type: 'large', name: 'The nursery', data: site.logo('/coral/nursery.png', 'waves', 180) },
    ],
    audio: [{ type: 'mp3', name: 'The reef at night', data: 'https://coral.example/night.mp3' }],
    video: [{ type: 'mp4', name: 'Planting day', data: 'https://coral.example/planting.mp4' }],
    files: [{ type: 'pdf', name: 'Annual report', data: 'https://coral.example/report.pdf' }],
    dns: [{ type: 'CNAME', host: 'www', value: 'coral.example' }],
    html: '<h1>Coral Reef Fund</h1><p>12,480 fragments planted so far.</p>',
  };
}

export function viewerPointer(site: SampleSite): object {
  return {
    IPFS_hash: site.addToIpfs('The log of a bottle that crossed the Atlantic in 412 days.'),
    IPFS_viewer: 'https://viewer.drift.example/read/',
    IPFS_viewer_cta: 'Read the log',
  };
}
