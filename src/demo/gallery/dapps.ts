import { SAMPLE_ACCOUNTS, SAMPLE_CONTRACTS } from '../world.ts';
import { callPackage, deploy } from './builders.ts';
import { group, type Sample } from './sample.ts';
import { sdk } from './sdk.ts';
import { proxyCall } from './tokens.ts';
import { accountKey, cspr, MOTES_PER_CSPR, packageKey, text, u8, u256 } from './values.ts';

// The sample node holds stand-ins at the testnet packages of these dApps.

const { wrapped, market, boats } = SAMPLE_CONTRACTS;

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
]);
