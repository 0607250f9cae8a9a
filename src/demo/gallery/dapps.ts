import { SAMPLE_ACCOUNTS, SAMPLE_CONTRACTS } from '../world.ts';
import { callPackage, deploy } from './builders.ts';
import { group, type Sample } from './sample.ts';
import { sdk } from './sdk.ts';
import { proxyCall } from './tokens.ts';
import { accountKey, cspr, MOTES_PER_CSPR, packageKey, text, u8, u256 } from './values.ts';

// The sample node holds stand-ins at the testnet packages of these dApps, where those are known.

const { wrapped, market, boats, staking, names } = SAMPLE_CONTRACTS;

export const DAPPS: Sample[] = group('Known dApps', [
  [
    'wrap',
    'Wrap CSPR, through a proxy',
    (signer) => deploy(signer, proxyCall(wrapped, 'deposit', {}, 40), 5),
  ],
  [
    'unwrap',
    'Unwrap CSPR',
    (signer) => callPackage(signer, wrapped, 'withdraw', { amount: u256(40 * MOTES_PER_CSPR) }),
  ],
  [
    'market-list',
    'List a boat for sale',
    (signer) => {
      const tokens = sdk.CLValue.newCLMap(sdk.CLTypeString, sdk.CLTypeUInt512);
      tokens.map?.append(text('7'), cspr(250));
      const values = { collection: packageKey(boats), tokens, token_type: u8(0), token_id_type: u8(0) };
      return callPackage(signer, market, 'list_token', values);
    },
  ],
  [
    'market-sell',
    'Accept an offer for a boat',
    (signer) =>
      callPackage(signer, market, 'accept_offer', {
        collection: packageKey(boats),
        token_id: text('7'),
        offerer: accountKey(SAMPLE_ACCOUNTS.friend),
        lookup_mode: u8(0),
      }),
  ],
  [
    'liquid-stake',
    'Stake CSPR for sCSPR',
    (signer) => deploy(signer, proxyCall(staking, 'stake', {}, 50), 5),
  ],
  [
    'liquid-unstake',
    'Unstake sCSPR',
    (signer) => callPackage(signer, staking, 'unstake', { scspr_amount: u256(40 * MOTES_PER_CSPR) }),
  ],
  [
    'name-point',
    'Point a CSPR.name name to a friend',
    (signer) =>
      callPackage(signer, names, 'set_resolution', {
        full_domain: text('reef.cspr'),
        address: sdk.CLValue.newCLOption(accountKey(SAMPLE_ACCOUNTS.friend)),
      }),
  ],
  [
    'name-primary',
    'Choose the account’s CSPR.name name',
    (signer) => callPackage(signer, names, 'set_primary_name', { primary_name: text('reef.cspr') }),
  ],
]);
