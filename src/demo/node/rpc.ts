import * as z from 'zod';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN } from '../world.ts';
import { type SampleChain, sha256Hex } from './chain.ts';

type Answer = { result: object } | { error: { code: number; message: string } };

const STATE_ROOT = sha256Hex('sample state');
const STARTED = '2026-01-01T00:00:00.000Z';
const merkle_proof = '';

const STATUS = {
  protocol_version: '2.0.0',
  peers: [],
  build_version: '2.0.0-sample',
  chainspec_name: SAMPLE_CHAIN,
  starting_state_root_hash: STATE_ROOT,
  last_added_block_info: {
    hash: sha256Hex('sample block'),
    timestamp: STARTED,
    era_id: 1,
    height: 1,
    state_root_hash: STATE_ROOT,
    creator: SAMPLE_ACCOUNTS.harbourStake,
  },
  uptime: '1m',
  reactor_state: 'Validate',
  last_progress: STARTED,
  available_block_range: { low: 0, high: 1 },
  block_sync: {},
};

const found = (result: object): Answer => ({ result: { api_version: '2.0.0', ...result } });
const failure = (code: number, message: string): Answer => ({ error: { code, message } });

const accountHash = z.string().transform((text) => text.replace('account-hash-', ''));

const METHODS: Record<string, (params: unknown, chain: SampleChain) => Answer> = {
  info_get_status: () => found(STATUS),
  chain_get_state_root_hash: () => found({ state_root_hash: STATE_ROOT }),
  query_global_state(params, chain): Answer {
    const stored_value = chain.storedValue(z.object({ key: z.string() }).parse(params).key);
    return stored_value
      ? found({ block_header: null, stored_value, merkle_proof })
      : failure(-32003, 'Query failed');
  },
  state_get_dictionary_item(params, chain): Answer {
    const URef = z.object({ seed_uref: z.string(), dictionary_item_key: z.string() });
    const item = z.object({ dictionary_identifier: z.object({ URef }) }).parse(params)
      .dictionary_identifier.URef;
    const CLValue = chain.storedItem(item.seed_uref, item.dictionary_item_key);
    const dictionary_key = `dictionary-${sha256Hex(item.seed_uref + item.dictionary_item_key)}`;
    return CLValue
      ? found({ dictionary_key, stored_value: { CLValue }, merkle_proof })
      : failure(-32003, 'Query failed');
  },
  state_get_account_info(params, chain): Answer {
    const account = chain.storedAccount(
      z.object({ account_identifier: accountHash }).parse(params).account_identifier,
    );
    return account ? found({ account, merkle_proof }) : failure(-32009, 'No such account');
  },
  state_get_entity: () => failure(-32020, 'No such addressable entity'),
  query_balance(params, chain): Answer {
    const purse_identifier = z.object({ main_purse_under_account_hash: accountHash });
    const purse = z.object({ purse_identifier }).parse(params).purse_identifier;
    const account = chain.account(purse.main_purse_under_account_hash);
    return account ? found({ balance: account.motes.toString() }) : failure(-32026, 'Purse not found');
  },
};

const request = z.object({
  jsonrpc: z.literal('2.0'),
  id: z.union([z.string(), z.number()]),
  method: z.string(),
  params: z.looseObject({}).optional(),
});

/** The JSON-RPC reply to a request's text. */
export function answerRpc(body: string, chain: SampleChain): object {
  let id: string | number | null = null;
  try {
    const call = request.parse(JSON.parse(body));
    id = call.id;
    const method = Object.hasOwn(METHODS, call.method) ? METHODS[call.method] : undefined;
    return { jsonrpc: '2.0', id, ...(method?.(call.params, chain) ?? failure(-32601, 'Method not found')) };
  } catch {
    return {
      jsonrpc: '2.0',
      id,
      ...(id === null ? failure(-32600, 'Invalid request') : failure(-32602, 'Invalid params')),
    };
  }
}
