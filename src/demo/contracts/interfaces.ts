/** An entry point, as a node writes it. */
export interface EntryPointJson {
  name: string;
  args: { name: string; cl_type: unknown }[];
  ret: unknown;
  access: unknown;
  entry_point_type: string;
}

const CEP_18 = [
  'name() String',
  'symbol() String',
  'decimals() U8',
  'total_supply() U256',
  'balance_of(address: Key) U256',
  'allowance(owner: Key, spender: Key) U256',
  'approve(spender: Key, amount: U256)',
  'transfer(recipient: Key, amount: U256)',
  'transfer_from(owner: Key, recipient: Key, amount: U256)',
  'burn(owner: Key, amount: U256)',
];
const ROUTE = 'path: Key[], to: Key, deadline: U64';
const STAKE = 'delegator: PublicKey, validator: PublicKey, amount: U512';

/** The entry points of each sample contract. The last three are the system's and the registry's, which have no code. */
const SIGNATURES = {
  cep18: CEP_18,
  cep47: [
    'owner_of(token_id: U256) Key?',
    'transfer(recipient: Key, token_ids: U256[])',
    'transfer_from(sender: Key, recipient: Key, token_ids: U256[])',
    'approve(spender: Key, token_ids: U256[])',
    'revoke(token_ids: U256[])',
  ],
  cep78: [
    'owner_of() Key',
    'transfer(source_key: Key, target_key: Key)',
    'approve(spender: Key)',
    'revoke()',
    'set_approval_for_all(operator: Key, approve_all: Bool)',
  ],
  cep85: [
    'balance_of(account: Key, id: U256) U256',
    'transfer_from(from: Key, to: Key, id: U256, amount: U256)',
    'set_approval_for_all(operator: Key, approved: Bool)',
  ],
  cep95: [
    'owner_of(token_id: U256) Key?',
    'revoke_approval(token_id: U256)',
    'transfer_from(from: Key, to: Key, token_id: U256)',
    'approve(spender: Key, token_id: U256)',
    'approve_for_all(operator: Key)',
    'revoke_approval_for_all(operator: Key)',
  ],
  wrapped: [...CEP_18, 'deposit()', 'withdraw(amount: U256)'],
  staking: [...CEP_18, 'stake()', 'unstake(scspr_amount: U256)'],
  names: ['set_resolution(full_domain: String, address: Key?)', 'set_primary_name(primary_name: String)'],
  market: ['list_token(collection: Key)', 'accept_offer(collection: Key, token_id: String, offerer: Key)'],
  exchange: [
    'swap(amount_in: U256, amount_out_min: U256, path: Key[])',
    `swap_exact_tokens_for_tokens(amount_in: U256, amount_out_min: U256, ${ROUTE})`,
    `swap_exact_tokens_for_cspr(amount_in: U256, amount_out_min: U256, ${ROUTE})`,
    `swap_exact_cspr_for_tokens(amount_out_min: U256, ${ROUTE})`,
    `swap_tokens_for_exact_tokens(amount_out: U256, amount_in_max: U256, ${ROUTE})`,
    `swap_tokens_for_exact_cspr(amount_out: U256, amount_in_max: U256, ${ROUTE})`,
    `swap_cspr_for_exact_tokens(amount_out: U256, ${ROUTE})`,
  ],
  rewards: ['claim()', 'double()', 'register(key: URef)'],
  keys: [
    'set_associated_keys(keys: Key[], weights: U8[], deployment_threshold: U8, key_management_threshold: U8)',
  ],
  mint: ['transfer(source: URef, target: URef, amount: U512)', 'burn(purse: URef, amount: U512)'],
  auction: [
    `delegate(${STAKE}) U512`,
    `undelegate(${STAKE}) U512`,
    `redelegate(${STAKE}, new_validator: PublicKey) U512`,
    'add_bid(public_key: PublicKey, delegation_rate: U8, amount: U512) U512',
    'withdraw_bid(public_key: PublicKey, amount: U512) U512',
    'activate_bid(validator: PublicKey)',
  ],
  registry: ['set_url(url: String)', 'delete_url()'],
};

export type ContractKind = keyof typeof SIGNATURES;

/** `Key[]` is a list, and `Key?` an option. */
function clType(written: string): unknown {
  if (written.endsWith('[]')) return { List: written.slice(0, -2) };
  return written.endsWith('?') ? { Option: written.slice(0, -1) } : written;
}

export function entryPointsOf(kind: ContractKind): EntryPointJson[] {
  return SIGNATURES[kind].map((signature) => {
    const [name = '', parameters = '', returns = ''] = signature.split(/[()]/);
    return {
      name,
      args: [...parameters.matchAll(/(\w+): ([^,]+)/g)].map(([, arg = '', type = '']) => ({
        name: arg,
        cl_type: clType(type),
      })),
      ret: clType(returns.trim() || 'Unit'),
      access: 'Public',
      entry_point_type: kind === 'keys' ? 'Caller' : 'Called',
    };
  });
}
