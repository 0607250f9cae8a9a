import type { Call, Transaction } from '../../casper/transaction.ts';
import { recognise } from '../calls/recognise.ts';
import { listArguments } from '../draft/arguments.ts';
import { type Draft, joinParts } from '../draft/draft.ts';
import { accountAddress } from '../scene/address.ts';
import type { ReviewContext } from '../scene/context.ts';
import { sceneOf } from '../scene/make-scene.ts';
import type { Scene } from '../scene/scene.ts';
import { capitalised } from '../words/wording.ts';
import { draftProgram } from './program.ts';
import { targetFields } from './target-fields.ts';

export function draftSession({ session, chainName, payer }: Transaction, context: ReviewContext): Draft {
  const sceneFor = ({ target, entryPoint }: Call): Scene =>
    sceneOf(context, {
      chainName,
      payer: accountAddress(payer),
      ...(target.kind === 'stored' && { contract: target.contract, entryPoint: entryPoint.name }),
    });
  if (session.target.kind === 'wasm') return draftProgram(session, session.target.code, sceneFor);
  const scene = sceneFor(session);
  const { rows, inputs, clues } = listArguments(session.args, scene);
  const call = recognise(session, inputs, scene, 'call');
  const { action, standard, recipients, outlays, mayBe } = call;
  return {
    scene,
    headline: capitalised(action),
    arguments: rows,
    standard,
    recipients,
    outlays,
    mayBe,
    statedCall: session,
    ...(!outlays && { openEnd: { isProgram: false, args: session.args } }),
    ...joinParts({ fields: targetFields(session, 'call', scene), clues }, call),
  };
}
