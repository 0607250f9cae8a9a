import { KNOWN_CHAINS, type KnownChain } from '../../casper/chains.ts';
import { accountHashOf } from '../../casper/keys.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_MINT } from '../world.ts';
import type { SampleChain } from './chain.ts';
import { sha256Hex, urefFor } from './state.ts';
import { cl, MOTES } from './values.ts';

const { harbourStake, lighthouseNode, impostor } = SAMPLE_ACCOUNTS;
const EVERYONES_STAKE = 2000n * MOTES;

export interface SampleBid {
  commission: number;
  inactive?: boolean;
  /** In CSPR. */
  least?: number;
}

function stake(chain: SampleChain, address: string, validator: string, motes: bigint): object {
  const bonding_purse = urefFor(address, 'bond');
  chain.state.setPurse(bonding_purse, motes);
  return {
    validator_public_key: validator,
    bonding_purse,
    staked_amount: String(motes),
    vesting_schedule: null,
  };
}

export function setBid(
  chain: SampleChain,
  validator: string,
  { commission, inactive = false, least = 500 }: SampleBid,
): void {
  const address = `bid-addr-01${accountHashOf(validator)}`;
  const Validator = {
    ...stake(chain, address, validator, 2_000_000n * MOTES),
    delegation_rate: commission,
    inactive,
    minimum_delegation_amount: least * Number(MOTES),
    maximum_delegation_amount: 1e18,
    reserved_slots: 0,
  };
  chain.state.set(address, { BidKind: { Validator } });
}

/** Only the account's hash is known here, so the record names the system's key in place of the delegator's. */
export function setDelegation(
  chain: SampleChain,
  validator: string,
  accountHash: string,
  motes: bigint,
): void {
  const address = `bid-addr-02${accountHashOf(validator)}${accountHash}`;
  const Delegator = { ...stake(chain, address, validator, motes), delegator_kind: { PublicKey: '00' } };
  chain.state.set(address, { BidKind: { Delegator } });
}

/** The system's contracts and the well-known ones, three bids, and a stake with Harbour Stake for every account. */
export function addSystem(chain: SampleChain): void {
  const known = KNOWN_CHAINS.get(SAMPLE_CHAIN) as KnownChain;
  const hashes = { auction: known.auctionContract, mint: SAMPLE_MINT, registry: known.accountInfoRegistry };
  for (const kind of ['auction', 'mint', 'registry'] as const) {
    chain.setPackage(sha256Hex(hashes[kind]), [hashes[kind]], { locked: true, kind });
  }
  chain.setPackage(known.associatedKeysPackage ?? '', [known.associatedKeysContract], {
    locked: true,
    kind: 'keys',
  });
  chain.setValues({ contractHash: hashes.auction }, { era_id: cl.u64(1) });
  chain.setValues({ contractHash: hashes.mint }, { total_supply: cl.u512(10n ** 10n * MOTES) });
  chain.state.setValue(
    `system-entity-registry-${'0'.repeat(64)}`,
    cl.hashMap({ auction: hashes.auction, 'handle payment': sha256Hex('handle payment'), mint: hashes.mint }),
  );

  setBid(chain, harbourStake, { commission: 5 });
  setBid(chain, lighthouseNode, { commission: 8 });
  setBid(chain, impostor, { commission: 100, inactive: true });
  chain.welcomes.push((accountHash) => {
    if (chain.state.wasSet(`bid-addr-02${accountHashOf(harbourStake)}${accountHash}`)) return;
    setDelegation(chain, harbourStake, accountHash, EVERYONES_STAKE);
  });
}
