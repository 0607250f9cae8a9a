import { formatUnits } from '../text/amount.ts';
import { inQuotes } from '../text/in-quotes.ts';
import { excerpt } from '../text/visible.ts';
import {
  type AccountIdentity,
  type ContractFacts,
  type Fact,
  type Facts,
  type ItemFacts,
  type OtherToken,
  otherContract,
  type TokenFacts,
} from './facts.ts';
import type { DocumentView } from './profile.ts';
import type { Subject } from './review.ts';

export interface FactLine {
  text: string;
  identifier?: string;
}

/** What the look-ups say about one row, in the words that every view uses. */
export interface FactNote {
  /** In quotation marks, as its bearer chose it. */
  name?: string;
  /** How far the name can be trusted. */
  standing?: string;
  /** A `data:` image. */
  image?: string;
  /** What belongs beside the row. */
  lines: FactLine[];
  source?: string;
  /** What can wait for a click. */
  details?: FactLine[];
  description?: string;
  website?: string;
  document?: DocumentView;
}

const LONGEST_NAME = 64;
/** A reason may name a host, which a stranger chose. */
const LONGEST_REASON = 200;

const outside = (name: string | undefined): string | undefined => name && inQuotes(name, LONGEST_NAME);

function unavailable(what: string, fact: Fact<unknown> | undefined): FactLine[] {
  return fact?.status === 'unavailable'
    ? [{ text: `${what} unavailable: ${excerpt(fact.reason, LONGEST_REASON)}` }]
    : [];
}

function foundValue<Value>(fact: Fact<Value> | undefined): Value | undefined {
  return fact?.status === 'found' ? fact.value : undefined;
}

function logoOf(document: DocumentView | undefined): string | undefined {
  return document?.kind === 'profile' ? document.profile.logo : undefined;
}

function accountNote({ name, domain, logo, profile }: AccountIdentity): FactNote {
  return {
    name: outside(name),
    standing: domain,
    image: logo,
    lines: [],
    document: { kind: 'profile', profile },
  };
}

function tokenLines({ symbol, decimals, totalSupply }: TokenFacts = {}): FactLine[] {
  const parts = [
    symbol && `Symbol ${outside(symbol)}`,
    decimals !== undefined && `${decimals} decimals`,
    totalSupply && `supply ${formatUnits(BigInt(totalSupply), decimals)}`,
  ].filter(Boolean);
  return parts.length > 0 ? [{ text: parts.join(', ') }] : [];
}

function upgradeLines(upgradable: boolean | undefined): FactLine[] {
  if (upgradable === undefined) return [];
  return [{ text: upgradable ? 'Its owner can upgrade it' : 'Locked: it cannot be upgraded' }];
}

function contractNote(contract: ContractFacts, facts: Facts, shown: string, tokenName?: string): FactNote {
  const { contractHash, packageHash, version, upgradable, disabled } = contract;
  const [token, document] = [foundValue(facts.token), foundValue(facts.document)];
  const lines = [
    contractHash !== shown && {
      text: version === undefined ? 'Now leads to' : `Now leads to version ${version}`,
      identifier: contractHash,
    },
    disabled && { text: 'Disabled by its owner: a call to it fails' },
    ...upgradeLines(upgradable),
  ].filter((line) => typeof line === 'object');
  const inPackage =
    packageHash && packageHash !== shown ? [{ text: 'In package', identifier: packageHash }] : [];
  const name = outside(tokenName ?? token?.name ?? contract.name);
  // Without a name there is nothing to click.
  const [beside, details] = name
    ? [[], [...tokenLines(token), ...inPackage]]
    : [inPackage, tokenLines(token)];
  return {
    name,
    standing: 'self-declared name',
    image: contract.icon ?? logoOf(document),
    lines: [...beside, ...lines, ...unavailable('Document', facts.document)],
    details,
    description: contract.description,
    website: contract.website,
    document,
  };
}

function otherContractNote(contract: OtherToken, tokenName = contract.name): FactNote {
  const name = outside(tokenName ?? contract.contractName);
  return {
    name,
    standing: 'self-declared name',
    lines: upgradeLines(contract.upgradable),
    details: name ? tokenLines(contract) : [],
  };
}

function itemNote(
  { name, image, owner, description, document: fact, onChain }: ItemFacts,
  ownerName = '',
): FactNote {
  const document = foundValue(fact);
  const lines = [
    ...(owner ? [{ text: `Owned by ${ownerName}`.trim(), identifier: owner }] : []),
    ...unavailable('Document', fact),
  ];
  return {
    name: outside(name),
    standing: 'self-declared name',
    image: image ?? logoOf(document),
    lines,
    // The profile has it already.
    description:
      document?.kind === 'profile' && document.profile.integrity === 'on-chain' ? undefined : description,
    document: onChain ? { kind: 'both', onChain, pointedTo: document } : document,
  };
}

function noteOn<Value>(
  fact: Fact<Value> | undefined,
  what: string,
  whenNone: string | undefined,
  describe: (value: Value) => FactNote,
): FactNote | undefined {
  if (fact?.status === 'found') return { ...describe(fact.value), source: fact.source };
  const lines =
    fact?.status === 'none' && whenNone
      ? [{ text: fact.reason?.replace(/\.$/, '') ?? whenNone }]
      : unavailable(what, fact);
  return lines.length > 0 ? { lines } : undefined;
}

const NO_CONTRACT = 'The node knows no such contract';

function nameOnly(note: FactNote | undefined): FactNote | undefined {
  return note?.name ? { ...note, lines: [], source: undefined } : undefined;
}

function noteOnOther(
  { hash, tokenName }: Subject & { hash: string },
  shown: string,
  facts: Facts,
): FactNote | undefined {
  const { contractHash, packageHash } = foundValue(facts.contract) ?? {};
  if (hash === contractHash || hash === packageHash)
    return factNote({ kind: 'contract', tokenName, isRepeat: true }, shown, facts);
  return noteOn(otherContract(hash, facts), 'Details', NO_CONTRACT, (found) =>
    otherContractNote(found, tokenName),
  );
}

/** `shown` is the row's own value, which a note does not repeat. */
export function factNote(
  { isRepeat, ...subject }: Subject,
  shown: string,
  facts: Facts,
): FactNote | undefined {
  if (isRepeat) return nameOnly(factNote(subject, shown, facts));
  if (subject.kind === 'other-contract') return noteOnOther(subject, shown, facts);
  if (facts.node.status === 'unavailable') return { lines: [{ text: 'Name unavailable' }] };
  if (subject.kind === 'account')
    return noteOn(facts.accounts[subject.accountHash], 'Name', undefined, accountNote);
  if (subject.kind === 'contract') {
    return noteOn(facts.contract, 'Details', NO_CONTRACT, (contract) =>
      contractNote(contract, facts, shown, subject.tokenName),
    );
  }
  const item = Object.hasOwn(facts.items, subject.tokenId) ? facts.items[subject.tokenId] : undefined;
  return noteOn(item, 'Item', 'The node knows no such item', (found) => itemNote(found, subject.ownerName));
}

function firstUnavailable(record: Record<string, Fact<unknown>> = {}): Fact<unknown> | undefined {
  return Object.values(record).find(({ status }) => status === 'unavailable');
}

/** The missing facts that have no row of their own on which to say so. */
export function missingFacts(facts: Facts): string[] {
  const lines =
    facts.node.status === 'unavailable'
      ? unavailable('Names and balances', facts.node)
      : [
          ...unavailable('CSPR balance', facts.balance),
          ...unavailable('Token details', facts.token),
          ...unavailable('Token balance', facts.tokenBalance),
          ...unavailable('Key weights', facts.payerKeys),
          ...unavailable('The network’s rules', facts.rules),
          ...unavailable('Validator details', firstUnavailable(facts.bids)),
          ...unavailable('Symbols and decimals', firstUnavailable(facts.tokens)),
        ];
  return lines.map(({ text }) => text);
}
