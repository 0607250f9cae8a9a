// A network of the fuzzer's own, with one record of each kind that the auction keeps.
import { parse } from 'smol-toml';
import { rulesOf } from '../../../src/dry-run/trusted/chain-rules.ts';
import { cl } from '../../support/requests.ts';
import { listOf } from '../dry-run/scenarios/installer.ts';
import { cspr, knownAccount, VALIDATOR } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';
import { makePlayers } from './players.ts';
import { Referee } from './referee.ts';

const PLAYERS = 12;

/** Prices are mainnet's, but a block has room for hundreds of programs, and no era ends. */
export const ROOMY = {
  core: { era_duration: '1 hour' },
  transactions: { block_gas_limit: 10n ** 15n },
  lanes: { wasm_lanes: [[3, 750_000, 2048, 3_000_000_000_000, 200]] },
};

async function makeValidators(chain) {
  const native = (payer, name, args, fee = 2.5) =>
    chain.run(chain.transactionV1(payer, 'Native', name, args, { fee: cspr(fee) }), payer);
  async function bidder(name, more = {}) {
    const account = knownAccount(`fuzz ${name}`);
    await chain.fund(account, cspr(100_000));
    const bid = {
      public_key: cl.publicKey(account.publicKey),
      delegation_rate: cl.u8(5),
      amount: cl.u512(cspr(20_000)),
    };
    await native(account, 'AddBid', { ...bid, ...more });
    return account;
  }
  const [usual, odd, moved] = await Promise.all([
    bidder('usual', { reserved_slots: cl.u32(1) }),
    // JSON holds this as a number, which JavaScript rounds to 10^18.
    bidder('odd', { maximum_delegation_amount: cl.u64(10n ** 18n - 1n) }),
    bidder('moved'),
  ]);
  const reservations = cl.raw({ List: 'Any' }, listOf([`00${VALIDATOR.publicKey}${usual.publicKey}07`]));
  const keys = {
    public_key: cl.publicKey(moved.publicKey),
    new_public_key: cl.publicKey(knownAccount('fuzz new').publicKey),
  };
  await Promise.all([
    native(usual, 'AddReservations', { reservations }),
    native(moved, 'ChangeBidPublicKey', keys, 5),
  ]);
  return { validators: [usual, odd], movedValidator: moved.accountHash, founder: VALIDATOR.accountHash };
}

export async function makeWorld(url) {
  const chain = await Chain.connect(url);
  const toml = (await chain.rpc('info_get_chainspec')).chainspec_bytes.chainspec_bytes;
  const rules = rulesOf(parse(Buffer.from(toml, 'hex').toString(), { integersAsBigInt: true }));
  const { mint, auction } = await chain.systemContracts();
  const supply = (await chain.read(`hash-${mint}`)).Contract.named_keys.find(
    ({ name }) => name === 'total_supply',
  );
  // A message's checksum holds its place among those of the block.
  const shared = new RegExp(`^(${supply.key.slice(0, -4)}|block-message-count|message-entity)`);
  const referee = new Referee(chain, rules, shared);
  const players = await makePlayers(referee, PLAYERS, { mint, auction, ...(await makeValidators(chain)) });
  return { referee, players };
}
