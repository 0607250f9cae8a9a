import { KNOWN_CHAINS } from '../../casper/chains.ts';
import { accountHashOf } from '../../casper/keys.ts';
import type { AccountIdentity } from '../../model/facts.ts';
import type { ProfileSection } from '../../model/profile.ts';
import type { Network } from '../../model/settings.ts';
import { type ChainState, textOf } from '../../node/chain-state.ts';
import { unavailable } from '../../node/fact.ts';
import { webUrl } from '../../text/link.ts';
import { readAccountInfo } from '../formats/account-info.ts';
import { linkEntry, section } from '../formats/draft.ts';
import { parseDocument } from '../formats/validate.ts';
import { MAX_AFFILIATES, MAX_DOCUMENT_BYTES } from '../limits.ts';
import { loadFile } from '../net/sites.ts';
import { type Context, optional } from './context.ts';
import { buildProfile } from './profile.ts';

export const REGISTRY_DICTIONARY = 'account-info-urls';

export function registryOf({ chainName, accountInfoRegistry }: Network): string | undefined {
  return accountInfoRegistry ?? KNOWN_CHAINS.get(chainName)?.accountInfoRegistry;
}

/** The base URL that an account has registered, without a trailing slash. */
export async function registeredBase(
  accountHash: string,
  registry: string,
  chain: ChainState,
): Promise<string | undefined> {
  const contract = await chain.contract(registry);
  const written = textOf(
    contract && (await chain.dictionaryItem(contract, REGISTRY_DICTIONARY, accountHash)),
  );
  if (!written) return undefined;
  const url = webUrl(written.trim());
  // After a ? or # the well-known path would not count, and any upload on a famous site could stand in for it.
  if (!url || /[?#]/.test(url.href))
    throw new Error('The address that this account has registered is not a base URL.');
  return url.href.replace(/\/+$/, '');
}

async function affiliates(
  keys: string[],
  base: string,
  registry: string,
  chain: ChainState,
): Promise<ProfileSection> {
  const bases = await Promise.all(
    keys.slice(0, MAX_AFFILIATES).map((key) => optional(registeredBase(accountHashOf(key), registry, chain))),
  );
  const confirmed = keys.filter((_key, index) => bases[index] === base);
  const others = keys.length - confirmed.length;
  return section(
    'Affiliated accounts',
    [
      ...confirmed.map((text) => ({ label: 'Confirmed', text, display: 'identifier' as const })),
      others > 0 ? { label: 'Not confirmed', text: `${others} more listed` } : undefined,
    ],
    'An account is confirmed when it has registered this same site.',
  );
}

/** Gives the step that confirms the affiliated accounts, which can wait until the rest is done. Never rejects. */
export async function resolveAccount(
  accountHash: string,
  registry: string,
  context: Context,
): Promise<(() => Promise<void>) | undefined> {
  const { chain, facts, options } = context;
  try {
    const base = await registeredBase(accountHash, registry, chain);
    if (!base) {
      facts.accounts[accountHash] = { status: 'none' };
      return undefined;
    }
    const url = new URL(
      `${base}/.well-known/casper/account-info.${encodeURIComponent(options.network.chainName)}.json`,
    );
    const draft = readAccountInfo(
      await loadFile({ url, checksums: [] }, MAX_DOCUMENT_BYTES, parseDocument, context.sites),
    );
    if (![...draft.nodeKeys, ...draft.affiliatedKeys].some((key) => accountHashOf(key) === accountHash)) {
      throw new Error('The site that this account points to does not list it.');
    }
    // On a shared host the folder is all that the owner controls.
    if (base !== url.origin)
      draft.sections.unshift(section('Published at', [linkEntry('Folder', base, base)]));
    const { profile, loadLogo } = buildProfile(
      draft,
      { source: url.host, integrity: 'no-checksum' },
      context,
      (logo) => {
        identity.logo = logo;
      },
    );
    const identity: AccountIdentity = { name: profile.name, domain: url.host, profile };
    facts.accounts[accountHash] = { status: 'found', value: identity, source: url.host };
    context.changed();
    await loadLogo();
    if (draft.affiliatedKeys.length === 0) return undefined;
    return async () => {
      profile.sections.push(await affiliates(draft.affiliatedKeys, base, registry, chain));
      context.changed();
    };
  } catch (error) {
    facts.accounts[accountHash] = unavailable(error);
    return undefined;
  } finally {
    context.changed();
  }
}
