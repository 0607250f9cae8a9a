import type { Call, ContractRef, Transaction } from '../../casper/transaction.ts';
import { formatCspr } from '../../text/amount.ts';
import { accountAddress } from '../address.ts';
import { listArguments } from '../arguments.ts';
import { type ProxiedCall, proxiedCall } from '../calls/odra-proxy.ts';
import { recognise } from '../calls/recognise.ts';
import type { ReviewContext } from '../context.ts';
import { type Draft, joinParts } from '../draft.ts';
import { type Scene, sceneOf } from '../scene.ts';
import { explainCode } from '../wasm/explain.ts';
import { capitalised } from '../wording.ts';
import { targetFields } from './target-fields.ts';

function contractOf({ target }: Call): ContractRef | undefined {
  return target.kind === 'stored' ? target.contract : undefined;
}

/** The inner call is only a claim: it may add risks, and it never softens the headline of graver code. */
function withProxiedCall(draft: Draft, proxied: ProxiedCall, mayLead: boolean, scene: Scene): Draft {
  const { call, attachedMotes, namesTwoPackages } = proxied;
  const { rows, inputs, clues } = listArguments(call.args, scene);
  const inner = recognise(call, inputs, scene, 'inner');
  const fields = targetFields(call, 'inner', scene).filter(({ label }) => label !== 'Type');
  const attached = attachedMotes ? formatCspr(attachedMotes) : undefined;
  if (attached) fields.push({ section: 'inner', label: 'Attached value', value: attached });
  const claim = `Run a program that claims to ${inner.action}${attached ? `, paying it ${attached}` : ''}`;
  return {
    ...draft,
    ...joinParts(draft, { fields, clues }, inner),
    headline: mayLead && !namesTwoPackages ? claim : draft.headline,
    innerArguments: rows,
    standard: inner.standard,
  };
}

export function draftSession({ session, chainName, payer }: Transaction, context: ReviewContext): Draft {
  const proxied = proxiedCall(session);
  const contract = contractOf(proxied?.call ?? session);
  const scene = sceneOf(context, { chainName, payer: accountAddress(payer), contract });
  const { rows, inputs, clues } = listArguments(session.args, scene);
  const target = { fields: targetFields(session, 'call', scene), clues };
  if (session.target.kind !== 'wasm') {
    const { action, standard, recipients, ...call } = recognise(session, inputs, scene, 'call');
    return {
      scene,
      headline: capitalised(action),
      arguments: rows,
      standard,
      recipients,
      ...joinParts(target, call),
    };
  }
  clues.push({ kind: 'session-code', rows: target.fields.slice(0, 1) });
  const code = explainCode(session.target.code, inputs, 'session');
  const draft: Draft = { scene, headline: code.headline, arguments: rows, ...joinParts(target, code) };
  if (!proxied) return draft;
  const { abilities, unreadable } = code.reading;
  return withProxiedCall(draft, proxied, !unreadable && !abilities.includes('manage-keys'), scene);
}
