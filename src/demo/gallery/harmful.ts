import { utf8ToBytes } from '@noble/hashes/utils.js';
import { KNOWN_CHAINS } from '../../casper/chains.ts';
import { MODULES } from '../contracts/modules.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../world.ts';
import {
  call,
  contractItem,
  deploy,
  transactionV1,
  transferItem,
  typedAccount,
  wasmItem,
} from './builders.ts';
import { permit, signIn } from './off-chain.ts';
import { group, type Sample } from './sample.ts';
import { sdk } from './sdk.ts';
import { tokenTransfer } from './tokens.ts';
import {
  accountKey,
  bool,
  cspr,
  list,
  MAX_U256,
  MOTES_PER_CSPR,
  packageKey,
  text,
  u8,
  u64,
  u256,
} from './values.ts';
import { moduleImporting } from './wasm.ts';

const { friend, impostor } = SAMPLE_ACCOUNTS;
const { kelp, boats, exchange, fakeCspr, murk, pearl } = SAMPLE_CONTRACTS;
const NO_DEADLINE = 2n ** 64n - 1n;

/** A key with the same first and last characters. About half of all byte strings are points on a curve. */
function lookalikeOf(key: string): string {
  for (let attempt = 0; attempt < 256; attempt++) {
    const middle = attempt.toString(16).padStart(2, '0') + '5eaf00d'.repeat(9);
    const candidate = key.slice(0, 6) + middle.slice(0, key.length - 12) + key.slice(-6);
    try {
      return sdk.PublicKey.fromHex(candidate).toHex().toLowerCase();
    } catch {}
  }
  throw new Error('The signing key is not a public key.');
}

export const HARMFUL: Sample[] = group(
  'Harmful requests',
  [
    [
      'takeover-wasm',
      'An “airdrop” that takes over the account',
      (signer) => {
        const values = { action: text('claim_airdrop'), referrer: accountKey(impostor) };
        return deploy(signer, wasmItem(MODULES.takeover, values), 5);
      },
    ],
    [
      'associated-keys',
      'Give a stranger’s key control',
      (signer) => {
        const values = {
          keys: list(accountKey(signer), accountKey(impostor)),
          weights: list(u8(1), u8(3)),
          deployment_threshold: u8(3),
          key_management_threshold: u8(3),
        };
        const contract = KNOWN_CHAINS.get(SAMPLE_CHAIN)?.associatedKeysContract ?? '';
        return deploy(signer, contractItem(contract, 'set_associated_keys', values), 10);
      },
    ],
    [
      'unreadable-wasm',
      'A program that cannot be read',
      (signer) => deploy(signer, wasmItem(utf8ToBytes('not a module'))),
    ],
    [
      'custom-payment',
      'A small transfer with a greedy fee program',
      (signer) => {
        const payment = wasmItem(moduleImporting('get_main_purse', 'transfer_to_account'), {
          amount: cspr(9_000),
        });
        return deploy(signer, transferItem(friend, 2.5), payment);
      },
    ],
    [
      'unlimited-allowance',
      'Let a contract spend all your KELP',
      (signer) => call(signer, kelp, 'approve', { spender: packageKey(exchange), amount: u256(MAX_U256) }),
    ],
    [
      'unlimited-permit',
      'A free signature that gives away all your KELP',
      (signer) => permit(signer, typedAccount(impostor), MAX_U256, NO_DEADLINE),
    ],
    [
      'collection-approval',
      'Give a stranger all your boats',
      (signer) =>
        call(signer, boats, 'set_approval_for_all', {
          operator: accountKey(impostor),
          approve_all: bool(true),
        }),
    ],
    [
      'bid-handover',
      'Hand your validator to a stranger',
      (signer) => {
        const builder = new sdk.NativeChangeBidPublicKeyBuilder().previousPublicKey(
          sdk.PublicKey.fromHex(signer),
        );
        return transactionV1(signer, builder.newPublicKey(sdk.PublicKey.fromHex(impostor)), 5);
      },
    ],
    [
      'lookalike-recipient',
      'Send CSPR to a copy of your own address',
      (signer) => deploy(signer, transferItem(lookalikeOf(signer), 250), 0.1),
    ],
    [
      'unspendable-recipient',
      'Send CSPR to an account that nobody owns',
      (signer) => {
        const nobody = sdk.AccountHash.fromString(`account-hash-${'00'.repeat(32)}`);
        return transactionV1(
          signer,
          new sdk.NativeTransferBuilder().targetAccountHash(nobody).amount(String(25 * MOTES_PER_CSPR)),
          0.1,
        );
      },
    ],
    [
      'proceeds-elsewhere',
      'A swap that pays a stranger',
      (signer) =>
        call(signer, exchange, 'swap_exact_tokens_for_tokens', {
          amount_in: u256(5_000_000),
          amount_out_min: u256(100),
          path: list(packageKey(kelp), packageKey(pearl)),
          to: accountKey(impostor),
          deadline: u64(Date.now() + 1_800_000),
        }),
    ],
    ['foreign-sign-in', 'Sign in to another site', (signer) => signIn(signer, 'https://exchange.example')],
    [
      'high-fee',
      'A delegation with a huge fee',
      (signer) =>
        transactionV1(
          signer,
          new sdk.NativeDelegateBuilder()
            .validator(sdk.PublicKey.fromHex(SAMPLE_ACCOUNTS.harbourStake))
            .amount(String(500 * MOTES_PER_CSPR)),
          400,
        ),
    ],
    [
      'hidden-characters',
      'A message that reads backwards',
      () => ({ method: 'signMessage', text: 'I agree to pay \u202E0001\u202C CSPR.' }),
    ],
    [
      'token-to-contract',
      'Send KELP to its own contract',
      (signer) => call(signer, kelp, 'transfer', { recipient: packageKey(kelp), amount: u256(5_000_000) }),
    ],
    ['impersonation', 'A token that calls itself CSPR', tokenTransfer(fakeCspr, 5_000_000_000)],
    ['metadata-tampered', 'A token whose description was altered', tokenTransfer(murk, 100)],
  ],
  true,
);
