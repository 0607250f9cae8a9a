import { isPublicKey } from '../../casper/keys.ts';
import type { AccountRef } from '../../casper/transaction.ts';
import type { Subjects } from '../../model/facts.ts';
import type { Row } from '../../model/review.ts';
import type { Acquaintances } from '../../model/wallet.ts';
import { cluesOf, tokenSpend } from '../draft/clue.ts';
import type { Draft } from '../draft/draft.ts';
import type { Address } from '../scene/address.ts';
import { isImpostor } from '../scene/token.ts';
import { grantSubjects } from './standing-grants.ts';

/** More than one request's look-ups could reach. */
const MAX_ACCOUNTS = 20;

function accountRef({ hash, publicKey }: Pick<Address, 'hash' | 'publicKey'>): AccountRef {
  return publicKey ? { accountHash: hash, publicKey } : { accountHash: hash };
}

function accountsIn(rows: Row[]): AccountRef[] {
  return rows.flatMap(({ subject, value }) =>
    subject?.kind === 'account'
      ? accountRef({ hash: subject.accountHash, publicKey: isPublicKey(value) ? value : undefined })
      : [],
  );
}

function accountsOf(
  { scene, fields, arguments: args, innerArguments = [] }: Draft,
  cosigners: Address[],
): AccountRef[] {
  const parties = [scene.signer, scene.payer, ...cosigners]
    .filter((party) => party !== undefined)
    .map(accountRef);
  const accounts = new Map<string, AccountRef>();
  for (const account of accountsIn(fields).concat(parties, accountsIn(args), accountsIn(innerArguments))) {
    if (accounts.size === MAX_ACCOUNTS) break;
    if (!accounts.get(account.accountHash)?.publicKey) accounts.set(account.accountHash, account);
  }
  return [...accounts.values()];
}

function assetOf({ standard, fields, clues, scene }: Draft): Subjects['asset'] {
  if (!standard) return undefined;
  const tokenIds = [
    ...new Set(fields.flatMap(({ subject }) => (subject?.kind === 'item' ? subject.tokenId : []))),
  ];
  const holder =
    tokenSpend(clues)?.holder ?? (standard === 'CEP-18' ? (scene.payer ?? scene.signer) : undefined);
  const tag = holder && { account: '00', contract: '01', purse: undefined, other: undefined }[holder.kind];
  return { standard, tokenIds, ...(holder && tag && { holder: tag + holder.hash }) };
}

function stakingOf({ clues, mayBe = [] }: Draft): Subjects['staking'] {
  const [move] = cluesOf(clues.concat(mayBe), 'stake');
  if (!move) return undefined;
  const { validator, movesTo, delegator } = move;
  return {
    validators: [validator, movesTo].flatMap((each) => each?.publicKey ?? []),
    ...(delegator && {
      delegator: { kind: delegator.kind === 'purse' ? 'purse' : 'account', hash: delegator.hash },
    }),
  };
}

export function subjectsIn(draft: Draft, cosigners: Address[]): Subjects | undefined {
  const { chainName, payer, contract, entryPoint } = draft.scene;
  if (chainName === undefined) return undefined;
  const asset = contract && assetOf(draft);
  const spenders = [...cluesOf(draft.clues, 'allowance'), ...cluesOf(draft.clues, 'operator')]
    .map(({ to }) => to)
    .filter(({ kind }) => kind === 'contract');
  const tokens = [...new Set([...cluesOf(draft.clues, 'token'), ...spenders].map(({ hash }) => hash))];
  const staking = stakingOf(draft);
  const savesAs = draft.program?.isKnown ? draft.program.inner?.savesAs : undefined;
  return {
    chainName,
    accounts: accountsOf(draft, cosigners),
    ...(payer && { payer: accountRef(payer) }),
    ...(contract && { contract }),
    ...(entryPoint !== undefined && { entryPoint }),
    ...(savesAs !== undefined && { savesAs }),
    ...(draft.program?.canOnly === 'pay' && { reachesSavedPurses: true }),
    ...(tokens.length > 0 && { tokens }),
    ...(contract && grantSubjects(draft)),
    ...(staking && { staking }),
    ...(asset && { asset }),
  };
}

/** An impostor is never learnt: the token that it copies would then pass for the copy. */
export function acquaintancesIn({ recipients = [], scene }: Draft): Acquaintances {
  const {
    chainName,
    token,
    contractHashes: [hash],
  } = scene;
  const symbol = isImpostor(token) ? undefined : token?.symbol;
  return {
    recipients: recipients.map(({ text }) => text),
    tokens: chainName !== undefined && symbol && hash ? [{ chainName, symbol, hash }] : [],
  };
}
