import { KNOWN_CHAINS } from '../casper/chains.ts';
import type { Network, Settings } from '../model/settings.ts';
import { parseUrl } from '../text/parse-url.ts';
import { quoted } from '../text/visible.ts';
import { WalletError } from './error.ts';
import { checkName } from './names.ts';

const MAX_AUTO_LOCK_MINUTES = 24 * 60;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function checkUrl(text: string, subject: string): URL {
  const url = parseUrl(text.trim());
  if (!url || !(url.protocol === 'https:' || (url.protocol === 'http:' && LOOPBACK.test(url.hostname)))) {
    throw new WalletError(
      `The ${subject} must start with https://. Only localhost and 127.0.0.1 may use http://.`,
    );
  }
  if (url.username || url.password)
    throw new WalletError(`The ${subject} cannot hold a user name or password.`);
  return url;
}

function checkGateway(text: string, subject: string): string {
  const url = checkUrl(text, subject);
  if (url.search || url.hash) throw new WalletError(`The ${subject} cannot have a ? or # part.`);
  return url.origin + url.pathname.replace(/\/+$/, '');
}

/** A pasted link to some transaction serves too: its hash is dropped. */
function checkExplorer(text: string): string {
  const start = checkUrl(text, 'block explorer').href.replace(/[0-9a-f]{64}\/?$/i, '');
  return /[/=#]$/.test(start) ? start : `${start}/`;
}

function checkContract(text: string | undefined, subject: string): string | undefined {
  if (!text?.trim()) return undefined;
  const hash = /^(?:hash-|contract-)?([0-9a-f]{64})$/.exec(text.trim().toLowerCase())?.[1];
  if (!hash) throw new WalletError(`The ${subject} must be a contract hash of 64 hex digits.`);
  return hash;
}

function checkNetwork(network: Network): Network {
  const chainName = checkName(network.chainName, 'chain name');
  const nodeUrl = network.nodeUrl?.trim() ? checkUrl(network.nodeUrl, 'node URL').href : undefined;
  const explorerUrl = network.explorerUrl?.trim() ? checkExplorer(network.explorerUrl) : undefined;
  const known = KNOWN_CHAINS.get(chainName);
  // A public network keeps its name and contracts, which the signing screen relies on.
  if (known) return { chainName, label: known.label, nodeUrl, explorerUrl };
  return {
    chainName,
    label: checkName(network.label),
    nodeUrl,
    explorerUrl,
    auctionContract: checkContract(network.auctionContract, 'auction contract'),
    accountInfoRegistry: checkContract(network.accountInfoRegistry, 'account info registry'),
  };
}

export function clashes(a: Network, b: Network): boolean {
  return a.chainName === b.chainName || a.label.toLowerCase() === b.label.toLowerCase();
}

function checkNetworks(wanted: Network[]): Network[] {
  const networks = wanted.map(checkNetwork);
  for (const [index, network] of networks.entries()) {
    const other = networks.slice(0, index).find((earlier) => clashes(earlier, network));
    if (other) {
      const shared =
        other.chainName === network.chainName
          ? `chain name ${quoted(other.chainName)}`
          : `name ${quoted(other.label)}`;
      throw new WalletError(`Another network already has the ${shared}.`);
    }
  }
  return networks;
}

function selectChain(present: Settings, networks: Network[], wanted: string | undefined): string {
  const names = networks.map(({ chainName }) => chainName);
  const chainName = wanted ?? present.selectedChain;
  if (names.includes(chainName)) return chainName;
  // The selected network was given another chain name, and stays selected; or it was removed.
  const place = present.networks.findIndex((network) => network.chainName === chainName);
  const fallback = names[names.length === present.networks.length ? place : 0];
  if (wanted !== undefined || !fallback)
    throw new WalletError('The selected network must be one of the networks.');
  return fallback;
}

export function updateSettings(present: Settings, change: Partial<Settings>): Settings {
  const autoLockMinutes = change.autoLockMinutes ?? present.autoLockMinutes;
  if (!(autoLockMinutes > 0 && autoLockMinutes <= MAX_AUTO_LOCK_MINUTES)) {
    throw new WalletError('The auto-lock time must be more than 0 minutes and at most 24 hours.');
  }
  const networks = checkNetworks(change.networks ?? present.networks);
  return {
    autoLockMinutes,
    networks,
    selectedChain: selectChain(present, networks, change.selectedChain),
    lookups: change.lookups ?? present.lookups,
    dryRun: change.dryRun ?? present.dryRun,
    casperWalletApi: change.casperWalletApi ?? present.casperWalletApi,
    ipfsGateway: checkGateway(change.ipfsGateway ?? present.ipfsGateway, 'IPFS gateway'),
    arweaveGateway: checkGateway(change.arweaveGateway ?? present.arweaveGateway, 'Arweave gateway'),
  };
}
