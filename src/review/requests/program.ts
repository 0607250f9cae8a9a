import type { Call } from '../../casper/transaction.ts';
import { formatCspr } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { type ExplainedCode, explainCode } from '../calls/programs/explain.ts';
import { KNOWN_MODULES, type KnownModule } from '../calls/programs/known-modules.ts';
import { claimedCall, claimedTarget } from '../calls/programs/proxied-call.ts';
import { type Recognised, recognise } from '../calls/recognise.ts';
import { type ArgumentList, type Inputs, listArguments, motesOf } from '../draft/arguments.ts';
import type { Outlay } from '../draft/clue.ts';
import { type Draft, type DraftField, joinParts, type Part } from '../draft/draft.ts';
import type { ProxiedCall } from '../draft/program.ts';
import type { Scene } from '../scene/scene.ts';
import { capitalised } from '../words/wording.ts';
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
  if (row) fields.push({ section: 'inner', label: 'Attached value', value, from: row });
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
    !abilities.some((ability) => ['manage-keys', 'install', 'user-groups'].includes(ability))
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

/** Its imports would allow more, but its code is known. The outer `amount` is only a cap: it spends what it attaches. */
function knownCode({ name }: KnownModule, { attachedMotes }: ProxiedCall): Part {
  const can: DraftField = {
    section: 'code',
    label: 'It can',
    value: `Make the call below${attachedMotes ? `, and pay it ${formatCspr(attachedMotes)}` : ''}`,
    note: 'It may also save a purse or a receipt among the account’s named keys.',
  };
  return {
    fields: [{ section: 'code', label: 'Program', value: name, note: 'Known by its hash' }, can],
    clues: attachedMotes ? [{ kind: 'spend', asset: 'cspr', amount: attachedMotes, rows: [can] }] : [],
  };
}

/** The CSPR that a claimed call spends comes out of the program's own `amount`, so it is not counted again. */
function withinAmount({ fields, clues }: Recognised, { outlays }: ExplainedCode): Part {
  return {
    fields,
    clues: outlays ? clues.filter((clue) => clue.kind !== 'spend' || clue.asset !== 'cspr') : clues,
  };
}

function markWorded({ uses, attachedMotes }: ProxiedCall, inputs: Inputs): void {
  for (const name of motesOf(inputs) === attachedMotes ? [...uses, 'amount'] : uses) {
    const row = inputs.get(name)?.row;
    if (row) row.isWorded = true;
  }
}

/** Session code: what it is able to do, and the call that it makes or claims to make. */
export function draftProgram(session: Call, code: Uint8Array, sceneFor: (call: Call) => Scene): Draft {
  const hash = codeHash(code);
  const module = KNOWN_MODULES.get(hash);
  const certain = module?.read(session.args);
  const proxied = certain ?? claimedCall(session.args);
  const scene = sceneFor(proxied?.call ?? session);
  const { rows, inputs, clues } = listArguments(session.args, scene);
  const inner = proxied && innerCallOf(proxied, inputs, scene);
  const known = inner && certain?.isExact && !handsOverPurse(inner) ? module : undefined;
  const fields = targetFields(session, 'call', scene);
  clues.push({ kind: 'session-code', knownAs: known?.name, rows: fields.slice(0, 1) });
  const explained = explainCode(code, inputs, 'session');
  const [isKnown, amount] = [known !== undefined, motesOf(inputs)];
  const program = {
    hash,
    amount: amount ?? 0n,
    canOnly: explained.reading.canOnly,
    inner: proxied,
    isKnown,
    ...claimedTarget(session.args, proxied),
  };
  // An `amount` that the node reads as motes says nothing of tokens, and nor do a proxy's own arguments.
  const silent = [...(amount === undefined ? [] : ['amount']), ...(proxied?.uses ?? [])];
  const own = isKnown ? [] : session.args.filter(({ name }) => !silent.includes(name));
  const openEnd = { isProgram: !isKnown, args: [...own, ...(proxied?.call.args ?? [])] };
  const { headline, outlays } = explained;
  const draft = { scene, headline, outlays, openEnd, program, arguments: rows };
  if (!inner) return { ...draft, ...joinParts({ fields, clues }, explained) };

  const { list, recognised } = inner;
  const leads = isKnown || claimMayLead(inner, explained, inputs);
  if (leads) markWorded(inner.proxied, inputs);
  return {
    ...draft,
    ...joinParts(
      { fields, clues },
      known ? knownCode(known, inner.proxied) : explained,
      { fields: inner.fields, clues: list.clues },
      known ? recognised : withinAmount(recognised, explained),
    ),
    innerArguments: list.rows,
    standard: recognised.standard,
    mayBe: recognised.mayBe,
    ...(leads && {
      headline: actionOf(inner, isKnown),
      outlays: outlaysOf(inner),
      statedCall: inner.proxied.call,
      openEnd: recognised.outlays ? undefined : openEnd,
    }),
    ...(known && { isInnerCertain: true, recipients: recognised.recipients }),
  };
}
