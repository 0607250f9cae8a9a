import type { Call } from '../../casper/transaction.ts';
import { formatCspr } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { type ArgumentList, type Inputs, listArguments, motesOf } from '../arguments.ts';
import { type Recognised, recognise } from '../calls/recognise.ts';
import type { Clue, Outlay } from '../clue.ts';
import { type Draft, type DraftField, joinParts } from '../draft.ts';
import type { Scene } from '../scene.ts';
import { type ExplainedCode, explainCode } from '../wasm/explain.ts';
import { KNOWN_MODULES, type KnownModule } from '../wasm/known-modules.ts';
import { claimedCall, type ProxiedCall } from '../wasm/proxied-call.ts';
import { capitalised } from '../wording.ts';
import { codeHash, targetFields } from './target-fields.ts';

interface InnerCall {
  proxied: ProxiedCall;
  recognised: Recognised;
  list: ArgumentList;
  fields: DraftField[];
}

function innerCallOf(proxied: ProxiedCall, outer: Inputs, outerScene: Scene): InnerCall {
  const { call, attachedMotes } = proxied;
  const row = attachedMotes ? outer.get('attached_value')?.row : undefined;
  const scene: Scene = {
    ...outerScene,
    attached: row && { value: { kind: 'integer', value: attachedMotes }, row },
  };
  const list = listArguments(call.args, scene);
  const fields: DraftField[] = targetFields(call, 'inner', scene).filter(({ label }) => label !== 'Type');
  const value = formatCspr(attachedMotes);
  if (row) fields.push({ section: 'inner', label: 'Attached value', value, words: value, from: row });
  return { proxied, list, fields, recognised: recognise(call, list.inputs, scene, 'inner') };
}

/** A purse among the arguments would let the contract help itself, whatever is attached. */
function handsOverPurse({ list }: InnerCall): boolean {
  return list.rows.some(({ value }) => value.includes('uref-'));
}

/** A claim never softens the headline of code that could do graver things, or take more than it claims. */
function claimMayLead({ proxied }: InnerCall, { reading }: ExplainedCode, inputs: Inputs): boolean {
  const { abilities } = reading;
  const isWithinClaim = (motesOf(inputs) ?? 0n) <= proxied.attachedMotes;
  return (
    proxied.isExact &&
    isWithinClaim &&
    abilities.includes('call-contracts') &&
    !abilities.includes('manage-keys')
  );
}

function actionOf({ proxied: { attachedMotes, savesAs }, recognised }: InnerCall, isKnown: boolean): string {
  const { action, bareAction, usesAttached } = recognised;
  const paying = attachedMotes && !usesAttached ? `, paying it ${formatCspr(attachedMotes)}` : '';
  const saving = savesAs === undefined ? '' : `, and save the answer as ${inQuotes(savesAs)}`;
  return isKnown
    ? capitalised(action + paying + saving)
    : `Run a program that claims to ${bareAction ?? action}${paying}`;
}

function outlaysOf({ proxied: { attachedMotes }, recognised: { outlays } }: InnerCall): Outlay[] | undefined {
  if (!attachedMotes) return outlays;
  return [
    { asset: 'cspr', amount: attachedMotes },
    ...(outlays ?? []).filter(({ asset }) => asset !== 'cspr'),
  ];
}

function knownField({ name }: KnownModule): DraftField {
  const note =
    'Known by its hash. It makes the call below, and may save a purse or a receipt among the account’s named keys.';
  return { section: 'code', label: 'Program', value: name, note };
}

/** Session code: what it is able to do, and the call that it makes or claims to make. */
export function draftProgram(session: Call, code: Uint8Array, sceneFor: (call: Call) => Scene): Draft {
  const module = KNOWN_MODULES.get(codeHash(code));
  const certain = module?.read(session.args);
  const proxied = certain ?? claimedCall(session.args);
  const scene = sceneFor(proxied?.call ?? session);
  const { rows, inputs, clues } = listArguments(session.args, scene);
  const fields = targetFields(session, 'call', scene);
  const runs: Clue = { kind: 'session-code', rows: fields.slice(0, 1) };
  const explained = explainCode(code, inputs, 'session');
  const { headline, outlays } = explained;
  const draft: Draft = {
    scene,
    headline,
    outlays,
    arguments: rows,
    ...joinParts({ fields, clues: [...clues, runs] }, explained),
  };
  if (!proxied) return draft;

  const inner = innerCallOf(proxied, inputs, scene);
  const known = certain?.isExact && !handsOverPurse(inner) ? module : undefined;
  if (known) {
    runs.knownAs = known.name;
    // The outer `amount` is only a cap: what such a module spends is what it attaches.
    draft.clues = draft.clues.filter(({ kind }) => kind !== 'spend');
    draft.clues.push({
      kind: 'spend',
      asset: 'cspr',
      amount: proxied.attachedMotes,
      rows: inner.fields.slice(-1),
    });
    draft.fields = [...fields, knownField(known), ...explained.fields];
  }
  Object.assign(draft, joinParts(draft, { fields: inner.fields, clues: inner.list.clues }, inner.recognised));
  Object.assign(draft, { innerArguments: inner.list.rows, standard: inner.recognised.standard });
  if (!known && !claimMayLead(inner, explained, inputs)) return draft;

  for (const name of [...proxied.uses, 'amount']) {
    const row = inputs.get(name)?.row;
    if (row && (name !== 'amount' || motesOf(inputs) === proxied.attachedMotes)) row.isWorded = true;
  }
  return {
    ...draft,
    headline: actionOf(inner, known !== undefined),
    outlays: outlaysOf(inner),
    ...(known && { isInnerCertain: true, recipients: inner.recognised.recipients }),
  };
}
