import type { Call, Transaction } from '../../casper/transaction.ts';
import { accountAddress } from '../address.ts';
import { listArguments } from '../arguments.ts';
import { recognise } from '../calls/recognise.ts';
import type { ReviewContext } from '../context.ts';
import { type Draft, joinParts } from '../draft.ts';
import { type Scene, sceneOf } from '../scene.ts';
import { capitalised } from '../wording.ts';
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
    ...joinParts({ fields: targetFields(session, 'call', scene), clues }, call),
  };
}
