import { otherContract } from '../../model/facts.ts';
import type { Row, Subject } from '../../model/review.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import { excerpt } from '../../text/visible.ts';
import { type Address, contractAddress, fullSpelling, parseAddress } from '../scene/address.ts';
import { found, type ReviewContext } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { systemHash } from '../scene/system-hashes.ts';
import { isImpostor, tokenAt } from '../scene/token.ts';
import { hostWords, type Shown } from './wording.ts';

// Who gave a name decides how it is drawn. The user's stands bare; anyone else's is always in quotation marks.

/** No brackets, quotation marks or right-to-left letters, with which a name could reshape a sentence. */
const QUOTABLE_NAME = /^[\p{Lu}\p{Ll}\p{sc=Han}\d &.,_#!'-]{1,32}$/u;

type Names = Pick<Row, 'ownName' | 'savedName' | 'knownAs'>;

/** A name that its bearer chose, as it may stand in a sentence; `undefined` for one that may not. */
export function outsideName(name: string | undefined): string | undefined {
  return name && QUOTABLE_NAME.test(name) && name.trim() ? inQuotes(name.trim()) : undefined;
}

export interface SavedAddress extends Address {
  name: string;
}

const parsedNames = new WeakMap<object, Map<string, SavedAddress>>();

/** A bare hash is an account's wherever it is paid. A contract with an account's hash is another holder. */
export function holderKey({ kind, hash }: Address): string {
  return `${kind === 'other' ? 'account' : kind} ${hash}`;
}

export function savedAddresses({ savedNames }: ReviewContext): ReadonlyMap<string, SavedAddress> | undefined {
  if (!savedNames) return undefined;
  if (!parsedNames.has(savedNames)) {
    const saved = savedNames.map(({ address, name }) => ({ ...parseAddress(address), name: excerpt(name) }));
    parsedNames.set(savedNames, new Map(saved.map((each) => [holderKey(each), each])));
  }
  return parsedNames.get(savedNames);
}

/** In typed data, which nobody pays for, the signer. */
export function isPayer({ kind, hash }: Address, { payer, signer }: Scene): boolean {
  return kind === 'account' && hash === (payer ?? signer)?.hash;
}

/** The paying account, the signer, or another of the wallet's own. */
export function isUsers(address: Address, scene: Scene): boolean {
  const isSigner = address.kind === 'account' && address.hash === scene.signer?.hash;
  return isSigner || isPayer(address, scene) || namesOf(address, scene).ownName !== undefined;
}

function systemName(hash: string, scene: Scene): string | undefined {
  const which = (['auction', 'mint'] as const).find((each) => systemHash(each, scene) === hash);
  return which && `Casper’s ${which}`;
}

export function namesOf(address: Address, scene: Scene): Names {
  const { context, knownContracts } = scene;
  const names: Names = {};
  const own = context.ownAccounts?.find(({ accountHash }) => accountHash === address.hash);
  if (own && address.kind === 'account') names.ownName = excerpt(own.name);
  const saved = fullSpelling(address) || address.text === address.hash ? savedAddresses(context) : undefined;
  const savedName = saved?.get(holderKey(address))?.name;
  if (savedName) names.savedName = savedName;
  const knownAs =
    address.kind === 'contract' &&
    (knownContracts.get(address.hash)?.name ?? systemName(address.hash, scene));
  if (knownAs) names.knownAs = knownAs;
  return names;
}

/** What a contract calls itself, in quotation marks. */
function selfName(hash: string, scene: Scene): string | undefined {
  const { facts } = scene.context;
  const token = tokenAt([hash], scene);
  const declared = scene.contractHashes.includes(hash)
    ? found(facts?.contract)?.value.name
    : facts && found(otherContract(hash, facts))?.value.contractName;
  return isImpostor(token) ? undefined : outsideName(token?.name ?? declared);
}

/** The best name that is known, to stand beside an address or inside a quotation. */
export function nameOf(address: Address, scene: Scene): string | undefined {
  const { ownName, savedName, knownAs } = namesOf(address, scene);
  if (ownName !== undefined) return `your account ${inQuotes(ownName)}`;
  if (isPayer(address, scene)) return savedName ?? 'this account';
  return savedName ?? knownAs ?? (address.kind === 'contract' ? selfName(address.hash, scene) : undefined);
}

/** An address in a sentence, by the request alone. */
export function shortAddress({ kind, text, hash, publicKey }: Address): string {
  return publicKey || kind === 'other' ? excerpt(shorten(text)) : `${kind} ${shorten(hash)}`;
}

/** An address in a sentence, by the best name that is known for it. */
export function addressWords(address: Address, scene: Scene): string {
  const { ownName, savedName, knownAs } = namesOf(address, scene);
  if (ownName !== undefined) return `your account ${inQuotes(ownName)}`;
  if (savedName) return `${savedName} (${shorten(address.publicKey ?? address.hash)})`;
  if (knownAs) return knownAs;
  const declared = address.kind === 'contract' && selfName(address.hash, scene);
  if (declared) return `${declared} (${shorten(address.hash)})`;
  const identity = address.kind === 'account' && found(scene.context.facts?.accounts[address.hash])?.value;
  if (!identity) return shortAddress(address);
  return `${outsideName(identity.name) ?? shortAddress(address)} (${hostWords(identity.domain)})`;
}

/** As `addressWords`, without the name that a stranger gives itself: a warning is no place for it. */
export function trustedWords(address: Address, scene: Scene): string {
  const isNamed = Object.keys(namesOf(address, scene)).length > 0;
  return isNamed ? addressWords(address, scene) : shortAddress(address);
}

export function tokenNameAt(hashes: string[], scene: Scene): Pick<Subject, 'tokenName'> {
  const tokenName = tokenAt(hashes, scene)?.name;
  return tokenName ? { tokenName } : {};
}

export function showAddress(address: Address, scene: Scene): Shown {
  const shown: Shown = { value: address.text, display: 'identifier', ...namesOf(address, scene) };
  const spelling = fullSpelling(address);
  if (spelling) shown.address = spelling;
  if (address.kind === 'account') shown.subject = { kind: 'account', accountHash: address.hash };
  if (address.kind === 'contract')
    shown.subject = { kind: 'other-contract', hash: address.hash, ...tokenNameAt([address.hash], scene) };
  if (shown.ownName !== undefined) shown.note = `Your account ${inQuotes(shown.ownName)}`;
  return shown;
}

/** The called contract's row. A hash may stand where a known package's would not be called, so the scene decides. */
export function showContract(hash: string, scene: Scene): Shown {
  const { knownAs: _, subject: __, ...shown } = showAddress(contractAddress(hash), scene);
  const knownAs = scene.dapp?.name ?? (scene.contract?.kind === 'contract-hash' && systemName(hash, scene));
  return { ...shown, value: hash, ...(knownAs && { knownAs }) };
}

/** The called contract in a sentence. A name that it gives itself never replaces its hash. */
export function contractWords(scene: Scene): string {
  const { contract } = scene;
  if (!contract) return 'a contract';
  if ('name' in contract) return `the contract saved as ${inQuotes(contract.name)}`;
  const { savedName, knownAs } = showContract(contract.hash, scene);
  if (knownAs && !savedName) return knownAs;
  const name = savedName ?? selfName(contract.hash, scene);
  return name ? `${name} (${shorten(contract.hash)})` : `contract ${shorten(contract.hash)}`;
}
