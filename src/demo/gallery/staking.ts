import { KNOWN_CHAINS } from '../../casper/chains.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN } from '../world.ts';
import { contractItem, deploy, transactionV1 } from './builders.ts';
import { group, type Sample } from './sample.ts';
import { sdk } from './sdk.ts';
import { cspr, MOTES_PER_CSPR, publicKey } from './values.ts';

const { harbourStake, lighthouseNode } = SAMPLE_ACCOUNTS;
const STAKE = String(500 * MOTES_PER_CSPR);

export const STAKING: Sample[] = group('Staking', [
  [
    'delegate',
    'Delegate to a validator',
    (signer) =>
      transactionV1(
        signer,
        new sdk.NativeDelegateBuilder().validator(sdk.PublicKey.fromHex(harbourStake)).amount(STAKE),
      ),
  ],
  [
    'undelegate',
    'Undelegate through the auction contract',
    (signer) => {
      const values = { delegator: publicKey(signer), validator: publicKey(harbourStake), amount: cspr(500) };
      return deploy(
        signer,
        contractItem(KNOWN_CHAINS.get(SAMPLE_CHAIN)?.auctionContract ?? '', 'undelegate', values),
      );
    },
  ],
  [
    'redelegate',
    'Move a stake to another validator',
    (signer) => {
      const builder = new sdk.NativeRedelegateBuilder().validator(sdk.PublicKey.fromHex(harbourStake));
      return transactionV1(signer, builder.newValidator(sdk.PublicKey.fromHex(lighthouseNode)).amount(STAKE));
    },
  ],
  [
    'add-bid',
    'Bid as a validator',
    (signer) =>
      transactionV1(
        signer,
        new sdk.NativeAddBidBuilder()
          .validator(sdk.PublicKey.fromHex(signer))
          .amount(STAKE)
          .delegationRate(5),
      ),
  ],
]);
