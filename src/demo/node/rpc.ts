import * as z from 'zod';
import { BLOCK, CHAINSPEC, executionInfo, STATE_ROOT, STATUS } from './blocks.ts';
import type { SampleChain } from './chain.ts';
import { acceptTransaction, balanceOf } from './execution.ts';
import type { Limiter } from './limiter.ts';
import { dictionaryKey } from './state.ts';

type Answer = { result: object } | { error: { code: number; message: string; data?: string } };

const merkle_proof = '';

const found = (result: object): Answer => ({ result: { api_version: '2.0.0', ...result } });
const failure = (code: number, message: string): Answer => ({ error: { code, message } });

const accountHash = z.string().transform((text) => text.replace('account-hash-', ''));

/** The account that a key is about: its own, or a stake of its. */
const ACCOUNT_IN_KEY = /^(?:account-hash-|bid-addr-02[0-9a-f]{64})([0-9a-f]{64})$/;

function stored(chain: SampleChain, key: string): object | undefined {
  const account = ACCOUNT_IN_KEY.exec(key)?.[1];
  if (account) chain.account(account);
  return chain.state.get(key);
}

const METHODS: Record<string, (params: unknown, chain: SampleChain) => Answer> = {
  info_get_status: () => found(STATUS),
  info_get_chainspec: () =>
    found({ chainspec_bytes: { chainspec_bytes: Buffer.from(CHAINSPEC).toString('hex') } }),
  chain_get_block: () => found({ block_with_signatures: BLOCK }),
  chain_get_state_root_hash: () => found({ state_root_hash: STATE_ROOT }),
  query_global_state(params, chain): Answer {
    const stored_value = stored(chain, z.object({ key: z.string() }).parse(params).key);
    return stored_value
      ? found({ block_header: null, stored_value, merkle_proof })
      : failure(-32003, 'Query failed');
  },
  state_get_dictionary_item(params, chain): Answer {
    const URef = z.object({ seed_uref: z.string(), dictionary_item_key: z.string() });
    const { seed_uref, dictionary_item_key: item } = z
      .object({ dictionary_identifier: z.object({ URef }) })
      .parse(params).dictionary_identifier.URef;
    // An account's Key in base64, as a token files a balance under.
    if (/^A[A-P][\w+/]{42}$/.test(item)) chain.account(Buffer.from(item, 'base64').toString('hex', 1));
    const dictionary_key = dictionaryKey(seed_uref, item);
    const stored_value = chain.state.get(dictionary_key);
    return stored_value
      ? found({ dictionary_key, stored_value, merkle_proof })
      : failure(-32003, 'Query failed');
  },
  state_get_account_info(params, chain): Answer {
    const hash = z.object({ account_identifier: accountHash }).parse(params).account_identifier;
    const value = stored(chain, `account-hash-${hash}`);
    return value && 'Account' in value
      ? found({ account: value.Account, merkle_proof })
      : failure(-32009, 'No such account');
  },
  info_get_transaction(params, chain): Answer {
    const { Deploy, Version1 } = z
      .object({ transaction_hash: z.record(z.string(), z.string()) })
      .parse(params).transaction_hash;
    const ending = chain.endings.get(Deploy ?? Version1 ?? '');
    if (ending?.format !== (Deploy ? 'Deploy' : 'TransactionV1'))
      return failure(-32014, 'No such transaction');
    const transaction = { [Deploy ? 'Deploy' : 'Version1']: ending.transaction ?? {} };
    return found({ transaction, execution_info: executionInfo(ending) });
  },
  account_put_transaction(params, chain): Answer {
    const { transaction } = z
      .object({ transaction: z.record(z.string(), z.looseObject({ hash: z.string() })) })
      .parse(params);
    const data = acceptTransaction(transaction, chain);
    if (data) return { error: { code: -32016, message: 'Invalid transaction', data } };
    return found({
      transaction_hash: Object.fromEntries(
        Object.entries(transaction).map(([kind, { hash }]) => [kind, hash]),
      ),
    });
  },
  state_get_entity: () => failure(-32020, 'No such addressable entity'),
  query_balance(params, chain): Answer {
    const purse_identifier = z.object({ main_purse_under_account_hash: accountHash });
    const purse = z.object({ purse_identifier }).parse(params).purse_identifier;
    const hash = purse.main_purse_under_account_hash;
    return chain.account(hash)
      ? found({ balance: String(balanceOf(hash, chain)) })
      : failure(-32026, 'Purse not found');
  },
};

const request = z.object({
  jsonrpc: z.literal('2.0'),
  id: z.union([z.string(), z.number()]),
  method: z.string(),
  params: z.looseObject({}).optional(),
});

/** The JSON-RPC reply to a request's text. */
export function answerRpc(body: string, chain: SampleChain, limiter?: Limiter): object {
  let id: string | number | null = null;
  try {
    const call = request.parse(JSON.parse(body));
    id = call.id;
    const method = Object.hasOwn(METHODS, call.method) ? METHODS[call.method] : undefined;
    if (method && limiter?.admits(call.method) === false)
      return { jsonrpc: '2.0', id, ...failure(429, 'Request limit reached') };
    return { jsonrpc: '2.0', id, ...(method?.(call.params, chain) ?? failure(-32601, 'Method not found')) };
  } catch {
    return {
      jsonrpc: '2.0',
      id,
      ...(id === null ? failure(-32600, 'Invalid request') : failure(-32602, 'Invalid params')),
    };
  }
}
