import type { AtWorst } from '../../model/at-worst.ts';
import type { StandingGrant } from '../../model/facts.ts';
import { formatCspr } from '../../text/amount.ts';
import { shorten } from '../../text/shorten.ts';
import { UNLIMITED } from '../calls/allowance.ts';
import { tokenAsset } from '../calls/assets.ts';
import { collectionWords, itemWords } from '../calls/items.ts';
import { found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { tokenAt } from '../scene/token.ts';
import { listed } from '../words/wording.ts';
import { type Ground, REACHES } from './reach.ts';

const DETAILS: Partial<Record<Ground, string>> = {
  'program-only-pays':
    'This program can only read and pay CSPR. The network holds it to the amount that the request states.',
  'fixed-code':
    'The code that this calls is fixed, and runs as the contract. It can still act on contracts that go by who sent the transaction, such as the settings of a CEP-78 collection that you installed.',
  'payment-code': 'The program that pays the fee runs as your account.',
  program: 'A program runs as your account, and can act differently once it is sent.',
  'overwrites-name':
    'This saves its answer under a name that your account may use already, for a purse or a contract.',
  'saves-receipt':
    'This saves a key under a name that the contract chooses, which can replace a saved purse or contract.',
  'by-name': 'The request names its contract by an alias, so the signature does not fix which code runs.',
  'passes-uref': 'The request hands the contract a key to a purse or to stored data, which it can keep.',
  'not-looked-up': 'The contract could not be looked up, so Plainsign cannot tell what it is able to do.',
  absent: 'What the request calls does not exist yet, so it could be any code by the time that it is sent.',
  'runs-as-account': 'This entry point is not an ordinary one, and may run as your account.',
  replaceable:
    'The owner can replace the code after you sign, with code that runs as your account. Most honest apps are built this way.',
};

/** Whether it is the author of a program, and not the owner of a contract, who would have to mean harm. */
export function restsOnProgram(ground: Ground): boolean {
  return /^(program|payment-code|overwrites-name)/.test(ground);
}

function allowedWords({ kind, token, left, id = '' }: StandingGrant, scene: Scene): string {
  const collection = collectionWords(tokenAt([token], scene));
  if (kind === 'item') return `the ${itemWords(`${collection}NFT`, id)} that it may take`;
  if (kind === 'operator') return `all your ${collection || `${shorten(token)} `}items`;
  const asset = tokenAsset([token], scene);
  if (BigInt(left) >= UNLIMITED) return `all your ${asset.unit ?? `token ${shorten(token)}`}`;
  return `the ${asset.words(BigInt(left))} that it may spend`;
}

/** Only grants that were signed here are known, so the line never ends at those. */
function heldWords(scene: Scene): string {
  const { token, context } = scene;
  const name =
    token?.decimals !== undefined ? token.unit : collectionWords(token) && `${collectionWords(token)}items`;
  const held = `what this contract holds for you${name ? ` (your ${name})` : ''}`;
  const allowed = (found(context.facts?.allowed)?.value ?? []).map((grant) => allowedWords(grant, scene));
  return allowed.length === 0
    ? `${held} or may already spend`
    : listed([...allowed, 'whatever else this contract holds for you or may spend']);
}

function lineOf(ground: Ground, motes: bigint, scene: Scene): string {
  if (ground === 'program-only-pays') {
    const main = motes > 0n ? `up to ${formatCspr(motes)}, and ` : 'the CSPR in ';
    return `At worst: ${main}any purse that the account has saved.`;
  }
  if (REACHES[ground] === 'stated') return '';
  if (REACHES[ground] === 'account') {
    const who = restsOnProgram(ground) ? 'this program’s author' : 'this contract’s owner';
    return `At worst: everything in this account, if ${who} means harm.`;
  }
  const attached = motes > 0n ? `the ${formatCspr(motes)} attached, and ` : '';
  return `It cannot touch your keys, stake or other CSPR. At worst: ${attached}${heldWords(scene)}.`;
}

export function reachWords(
  ground: Ground,
  motes: bigint,
  scene: Scene,
): Pick<AtWorst, 'reach' | 'text' | 'details'> {
  const details = DETAILS[ground];
  return { reach: REACHES[ground], text: lineOf(ground, motes, scene), ...(details && { details }) };
}

/** Typed data is no transaction: only a contract that accepts it can act on it. */
export function typedDataAtWorst(isWorded: boolean): AtWorst {
  if (isWorded) return { reach: 'stated', text: '', needsTrust: false };
  const text = 'At worst: what a contract that accepts this signature holds for you or may already spend.';
  const details =
    'Plainsign does not know this kind of data. It is no transaction, so it cannot touch your keys, stake or CSPR.';
  return { reach: 'contract', text, details, needsTrust: false };
}
