import { bytesToHex } from '@noble/hashes/utils.js';
import type { ContractCall, JsonArgument } from '../../casper/build-call.ts';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { serialiseU256 } from '../../casper/serialise-u256.ts';
import type { EntryPointFacts } from '../../model/chain-facts.ts';
import type { GrantTerms } from '../../model/grants.ts';
import { type ChainState, integerOf } from '../../node/chain-state.ts';
import { findEntryPoint } from '../../node/entry-points.ts';
import type { StoredContract } from '../../node/replies.ts';
import { keyBytes, ownerBytes } from './layouts.ts';
import { tokenOf } from './read-grant.ts';

// The call that ends a grant. Standards share names and differ in arguments, so the contract's own list decides.

type Call = Omit<ContractCall, 'contractHash'>;
type Parameters = EntryPointFacts['parameters'];

interface Token {
  stored: StoredContract;
  chain: ChainState;
  /** The parameters of an entry point, if the contract has it. */
  declared(entryPoint: string): Parameters | undefined;
}

const value = (cl_type: unknown, bytes: Uint8Array): JsonArgument => ({ cl_type, bytes: bytesToHex(bytes) });
const key = (text: string): JsonArgument => value('Key', keyBytes(text));
const u256 = (decimal: string): JsonArgument => value('U256', serialiseU256(decimal));
const nameOf = (parameters: Parameters | undefined, type: RegExp): string | undefined =>
  parameters?.find((parameter) => type.test(parameter.type))?.name;

/** CEP-18, and Odra's ERC-20. */
function endAllowance({ spender }: GrantTerms, { declared }: Token): Call | undefined {
  const parameters = declared('approve');
  if (!parameters) return undefined;
  const { name, type } = parameters.find((each) => /^U(128|256|512)$/.test(each.type)) ?? {
    name: 'amount',
    type: 'U256',
  };
  return {
    entryPoint: 'approve',
    args: { [nameOf(parameters, /^Key$/) ?? 'spender']: key(spender), [name]: value(type, Uint8Array.of(0)) },
  };
}

/** CEP-95; then CEP-78, which says `approve_all`, and CEP-85 and Odra's ERC-721 and ERC-1155, which say `approved`. */
function endOperator({ spender }: GrantTerms, { declared, stored }: Token): Call | undefined {
  const operator = key(spender);
  if (declared('revoke_approval_for_all'))
    return { entryPoint: 'revoke_approval_for_all', args: { operator } };
  const parameters = declared('set_approval_for_all');
  const flag =
    nameOf(parameters, /^Bool$/) ?? (stored.namedKeys.has('token_owners') ? 'approve_all' : 'approved');
  return (
    parameters && {
      entryPoint: 'set_approval_for_all',
      args: { operator, [flag]: value('Bool', Uint8Array.of(0)) },
    }
  );
}

/** A collection numbers its items or names them by hash, and its entry points do not say which. */
async function cep78Id(id: string, { stored, chain }: Token): Promise<Call['args']> {
  const mode = integerOf(await chain.value(stored, 'identifier_mode'));
  if (mode === 1n || !/^\d{1,20}$/.test(id))
    return { token_hash: value('String', new ByteWriter().string(id).finish()) };
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(id), true);
  return { token_id: value('U64', bytes) };
}

async function endItemApproval(terms: GrantTerms, token: Token): Promise<Call | undefined> {
  const { id = '' } = terms;
  const { declared } = token;
  const listed = (): JsonArgument => ({ cl_type: { List: 'U256' }, bytes: `01000000${u256(id).bytes}` });
  if (declared('revoke_approval')) return { entryPoint: 'revoke_approval', args: { token_id: u256(id) } };
  const takesList = (entryPoint: string): boolean =>
    nameOf(declared(entryPoint), /^List<U256>$/) === 'token_ids';
  if (takesList('revoke')) return { entryPoint: 'revoke', args: { token_ids: listed() } };
  if (declared('revoke')) return { entryPoint: 'revoke', args: await cep78Id(id, token) };
  // An item has one approval at a time. Where CEP-47 has no `revoke`, the owner takes the spender's place.
  if (takesList('approve'))
    return { entryPoint: 'approve', args: { spender: value('Key', ownerBytes(terms)), token_ids: listed() } };
  // Odra's ERC-721 approves nobody.
  const nobody = nameOf(declared('approve'), /^Option<Key>$/);
  if (!nobody) return undefined;
  return {
    entryPoint: 'approve',
    args: { [nobody]: value({ Option: 'Key' }, Uint8Array.of(0)), token_id: u256(id) },
  };
}

const ENDINGS = { allowance: endAllowance, operator: endOperator, item: endItemApproval };

/** The token offers no safe call that ends the grant. The message says what its owner can do. */
export class Irrevocable extends Error {
  constructor(cause: string, { kind }: GrantTerms) {
    const assets = { allowance: 'the tokens', operator: 'the items', item: 'the item' }[kind];
    super(`${cause} To keep it from being used, move ${assets} to another account.`);
  }
}

/** By the hash of the token's newest contract, so that no upgrade after the signature can change what runs. */
export async function revokingCall(terms: GrantTerms, chain: ChainState): Promise<ContractCall> {
  const { contractHash, stored } = await tokenOf(terms, chain);
  const declared = (name: string): Parameters | undefined =>
    findEntryPoint(stored.entryPoints, name)?.parameters;
  const call = await ENDINGS[terms.kind](terms, { stored, chain, declared });
  if (!call) throw new Irrevocable('The contract has no call that Plainsign knows for ending this.', terms);
  if (findEntryPoint(stored.entryPoints, call.entryPoint)?.runsAs === 'account')
    throw new Irrevocable(
      'Revoking would run the contract’s code with all the powers of your account.',
      terms,
    );
  return { contractHash, ...call };
}
