import { KNOWN_CHAINS, type KnownChain } from '../../casper/chains.ts';
import { accountHashOf } from '../../casper/keys.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN } from '../world.ts';
import type { SampleChain } from './chain.ts';
import type { SampleSite } from './site.ts';
import { cl } from './values.ts';

/** Needs a weight of 2 to transact and 3 to change its keys. Harbour Stake lists it as an affiliated account. */
export const SHARED_ACCOUNT = '015fbbaa0918d88bbdd1b954fa315a9d7fc536b02a14581741632453a4500a8f8d';

const WELL_KNOWN = `/.well-known/casper/account-info.${SAMPLE_CHAIN}.json`;
const { harbourStake, lighthouseNode, friend, impostor } = SAMPLE_ACCOUNTS;

function harbourStakeInfo(site: SampleSite): object {
  const home = 'https://harbour.example';
  return {
    owner: {
      name: 'Harbour Stake',
      description:
        'A small, independent validator. We run our own hardware in two ports and publish our uptime each month.',
      type: ['validator', 'corporation'],
      identity: { ownership_disclosure_url: `${home}/ownership`, casper_association_kyc_url: '' },
      resources: {
        code_of_conduct_url: `${home}/conduct`,
        terms_of_service_url: `${home}/terms`,
        privacy_policy_url: `${home}/privacy`,
        other: [{ name: 'Uptime reports', url: 'https://status.harbour.example' }],
      },
      affiliated_accounts: [{ public_key: SHARED_ACCOUNT }, { public_key: friend }],
      website: home,
      email: 'hello@harbour.example',
      branding: {
        logo: {
          png_256: site.logo('/harbour/logo.png', 'anchor', 205),
          png_1024: site.logo('/harbour/logo-large.png', 'anchor', 205, 512),
        },
      },
      location: { name: 'Bergen', country: 'NO', latitude: 60.39, longitude: 5.32 },
      social: { github: 'harbour.example', telegram: '@harbour.example' },
    },
    nodes: [
      {
        public_key: harbourStake,
        description: 'Our validator, with a standby in Tromsø.',
        location: { name: 'Bergen', country: 'NO' },
        functionality: ['validator', 'rpc-proxy'],
      },
    ],
  };
}

/** With the harmless faults that published files have: a spelt-out country, a URL for a user name, a blank key. */
function lighthouseNodeInfo(site: SampleSite): object {
  return {
    owner: {
      name: 'Lighthouse Node',
      description: 'A community validator, powered by wind.',
      type: ['validator', 'dao'],
      identity: {},
      resources: { terms_of_service_url: 'https://lighthouse.example/terms' },
      affiliated_accounts: [{ public_key: '' }],
      website: 'https://lighthouse.example',
      email: 'keeper@lighthouse.example',
      branding: { logo: { png_256: site.logo('/lighthouse/logo.png', 'lighthouse', 5) } },
      location: { name: 'Galway', country: 'Ireland' },
      social: { twitter: 'https://social.example/lighthouse', keybase: 'lighthouse.example' },
    },
    nodes: [{ public_key: lighthouseNode.toUpperCase(), functionality: ['validator'] }],
  };
}

export function shareAccount(chain: SampleChain, coSigner?: string): void {
  const keys = [SHARED_ACCOUNT, friend, coSigner ?? lighthouseNode];
  chain.setAccount(accountHashOf(SHARED_ACCOUNT), {
    weights: Object.fromEntries(keys.map((key) => [accountHashOf(key), 1])),
    deploymentThreshold: 2,
    keyManagementThreshold: 3,
  });
}

/** The validators' profiles, and the shared account. */
export function addAccounts(chain: SampleChain, site: SampleSite): void {
  const known = KNOWN_CHAINS.get(SAMPLE_CHAIN) as KnownChain;
  const [harbour, lighthouse] = [
    site.set(WELL_KNOWN, harbourStakeInfo(site)),
    site.set(`/lighthouse${WELL_KNOWN}`, lighthouseNodeInfo(site)),
  ].map((url) => url.replace(WELL_KNOWN, '')) as [string, string];
  const bases = {
    [harbourStake]: harbour,
    [SHARED_ACCOUNT]: `${harbour}/`,
    [impostor]: harbour,
    [lighthouseNode]: `${lighthouse}/`,
  };
  for (const [key, base] of Object.entries(bases)) {
    chain.setItem(
      { contractHash: known.accountInfoRegistry },
      'account-info-urls',
      accountHashOf(key),
      cl.string(base),
    );
  }
  for (const key of Object.values(SAMPLE_ACCOUNTS)) chain.account(accountHashOf(key));
  shareAccount(chain);
}
