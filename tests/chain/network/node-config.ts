// The node's own settings. Its defaults listen on every interface, so each address is given here.

const GIB = 2 ** 30;
const zeros = (names) => Object.fromEntries(names.map((name) => [name, 0]));

const FETCHED =
  'transaction legacy_deploy block block_header trie finality_signature sync_leap approvals_hashes execution_results';
const MESSAGE_KINDS = [
  'consensus',
  'finality_signature_broadcasts',
  ...['block', 'transaction', 'finality_signature', 'address'].map((kind) => `${kind}_gossip`),
  ...FETCHED.split(' ').flatMap((kind) => [`${kind}_requests`, `${kind}_responses`]),
];

/** The node must know an address, so it is told its own. */
const network = (address) => ({
  bind_address: address,
  public_address: address,
  known_addresses: [address],
  min_peers_for_initialization: 0,
  gossip_interval: '1h',
  initial_gossip_delay: '1h',
  max_addr_pending_time: '1min',
  handshake_timeout: '20s',
  tarpit_duration: '0s',
  blocklist_retain_min_duration: '1min',
  blocklist_retain_max_duration: '2min',
  estimator_weights: zeros(MESSAGE_KINDS),
  ...zeros(['max_incoming_peer_connections', 'max_in_flight_demands', 'tarpit_chance']),
  ...zeros(['max_outgoing_byte_rate_non_validators', 'max_incoming_message_rate_non_validators']),
});

const REQUEST_KINDS = 'get_record get_information get_state get_trie accept_transaction speculative_exec';

const binaryPort = (address) => ({
  enable_server: true,
  address,
  allow_request_get_all_values: true,
  allow_request_get_trie: false,
  allow_request_speculative_exec: false,
  max_message_size_bytes: 2 ** 24,
  max_connections: 500,
  qps_limit: 10_000,
  initial_connection_lifetime: '1min',
  ...Object.fromEntries(REQUEST_KINDS.split(' ').map((kind) => [`${kind}_request_termination_delay`, '0s'])),
});

const off = { enable_server: false, address: '127.0.0.1:0', cors_origin: '' };

export const nodeConfig = ({ peerPort, binaryPort: port }) => ({
  node: {
    sync_handling: 'ttl',
    idle_tolerance: '20min',
    max_attempts: 3,
    control_logic_default_delay: '200ms',
    force_resync: false,
    shutdown_for_upgrade_timeout: '2min',
    upgrade_timeout: '30s',
    prevent_validator_shutdown: false,
  },
  logging: { format: 'text', color: false, abbreviate_modules: true },
  consensus: { secret_key_path: 'validator.pem', max_execution_delay: 3 },
  network: network(`127.0.0.1:${peerPort}`),
  binary_port_server: binaryPort(`127.0.0.1:${port}`),
  rest_server: { ...off, qps_limit: 1 },
  event_stream_server: { ...off, event_stream_buffer_length: 1, max_concurrent_subscribers: 1 },
  diagnostics_port: { enabled: false, socket_path: 'diagnostics.socket', socket_umask: 0o077 },
  storage: {
    path: 'storage',
    max_block_store_size: 4 * GIB,
    max_deploy_store_size: 4 * GIB,
    max_deploy_metadata_store_size: 4 * GIB,
    max_state_store_size: GIB,
    enable_mem_deduplication: false,
    mem_pool_prune_interval: 4096,
  },
  contract_runtime: { max_global_state_size: 16 * GIB },
  gossip: {
    infection_target: 3,
    saturation_limit_percent: 80,
    finished_entry_duration: '1min',
    gossip_request_timeout: '10s',
    get_remainder_timeout: '1min',
    validate_and_store_timeout: '1min',
  },
  fetcher: { get_from_peer_timeout: '3s' },
  transaction_acceptor: { timestamp_leeway: '2s' },
  transaction_buffer: { expiry_check_interval: '1min' },
  block_accumulator: { attempt_execution_threshold: 3, dead_air_interval: '3min', purge_interval: '1min' },
  block_synchronizer: {
    max_parallel_trie_fetches: 100,
    peer_refresh_interval: '90s',
    need_next_interval: '1s',
    disconnect_dishonest_peers_interval: '10s',
    latch_reset_interval: '5s',
  },
  block_validator: { max_completed_entries: 3 },
  upgrade_watcher: { upgrade_check_interval: '1h' },
});
