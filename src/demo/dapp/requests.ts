import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { PublicKey } from 'casper-js-sdk';
import type {
  ApprovalJson,
  CasperLabsHelper,
  CasperWallet,
  SignatureResponse,
  SignTypedDataParams,
} from '../../inpage/types.ts';
import type { Sample } from '../gallery/index.ts';

export type Api = 'casperlabsHelper' | 'CasperWalletProvider';

export interface Outcome {
  good: boolean;
  summary: string;
  detail?: string;
}

interface TransactionJson {
  hash: string;
  approvals: ApprovalJson[];
}

const CANCELLED: Outcome = { good: false, summary: 'Cancelled' };

function installed<Global>(global: Global | undefined): Global {
  if (!global) throw new Error('No wallet was found. Load Plainsign, then reload this page.');
  return global;
}

export const wallet = (): CasperWallet => installed(window.CasperWalletProvider)();
const helper = (): CasperLabsHelper => installed(window.casperlabsHelper);

export async function connectedKey(): Promise<string> {
  if (!(await wallet().requestConnection())) throw new Error('The connection was refused.');
  return wallet().getActivePublicKey();
}

/** The SDK throws for a bad signature. */
function verify(publicKey: string, signed: Uint8Array, tagged: string): Outcome {
  let good = false;
  try {
    good = PublicKey.fromHex(publicKey).verifySignature(signed, hexToBytes(tagged));
  } catch {}
  return {
    good,
    summary: good ? 'Signature verified by casper-js-sdk' : 'The signature does not verify',
    detail: tagged,
  };
}

function verifyResponse(publicKey: string, signed: () => Uint8Array, response: SignatureResponse): Outcome {
  if (response.cancelled) return { ...CANCELLED, detail: response.message };
  return verify(publicKey, signed(), publicKey.slice(0, 2) + bytesToHex(response.signature));
}

function unwrap(json: object): TransactionJson {
  const { deploy, Deploy, Version1, transaction } = json as Record<string, object | undefined>;
  const inner = deploy ?? Deploy ?? Version1 ?? transaction;
  return inner ? unwrap(inner) : (json as TransactionJson);
}

export async function signTransaction(api: Api, json: string, publicKey: string): Promise<Outcome> {
  const hash = (): Uint8Array => hexToBytes(unwrap(JSON.parse(json)).hash);
  if (api === 'CasperWalletProvider')
    return verifyResponse(publicKey, hash, await wallet().sign(json, publicKey));
  const { approvals } = unwrap(await helper().sign(json, publicKey));
  return verify(
    publicKey,
    hash(),
    approvals.find(({ signer }) => signer.toLowerCase() === publicKey)?.signature ?? '',
  );
}

async function signMessage(api: Api, text: string, publicKey: string): Promise<Outcome> {
  const signed = (): Uint8Array => utf8ToBytes(`Casper Message:\n${text}`);
  if (api === 'CasperWalletProvider')
    return verifyResponse(publicKey, signed, await wallet().signMessage(text, publicKey));
  return verify(publicKey, signed(), publicKey.slice(0, 2) + (await helper().signMessage(text, publicKey)));
}

async function signTypedData(params: object, publicKey: string): Promise<Outcome> {
  const { signature, digest, error } = await wallet().signTypedData(params as SignTypedDataParams, publicKey);
  if (error) throw new Error(error);
  return signature && digest ? verify(publicKey, hexToBytes(digest.slice(2)), signature) : CANCELLED;
}

export function signSample(api: Api, sample: Sample, publicKey: string): Promise<Outcome> {
  const request = sample.build(publicKey);
  if (request.method === 'sign') return signTransaction(api, JSON.stringify(request.json), publicKey);
  return request.method === 'signMessage'
    ? signMessage(api, request.text, publicKey)
    : signTypedData(request.params, publicKey);
}

export async function encryptAndDecrypt(publicKey: string): Promise<Outcome> {
  const text = 'The tide turns at six.';
  const { encryptedMessage } = await wallet().encryptMessage(text, publicKey);
  const response = await wallet().decryptMessage(encryptedMessage, publicKey);
  if (response.cancelled) return CANCELLED;
  return {
    good: response.decryptedMessage === text,
    summary: 'Decrypted',
    detail: response.decryptedMessage,
  };
}
