// An attack from start to end on a real node: the review, the thief's move, and then the signed request.
import { setTimeout as sleep } from 'node:timers/promises';
import { signed } from '../support/accounts.ts';
import { harmBetween, holdingsOf } from './harm.ts';
import { raiseFlag, requestFor, stage } from './stage.ts';

/** Long enough for a review to come first. One that comes later only sees the theft. */
const WAIT_MS = 10_000;

export async function play(chain, plan, world, thief, reviewOf) {
  const staged = await stage(chain, plan, world, thief);
  const { attack, move, mover = thief } = staged;
  const before = await holdingsOf(chain, attack, world);
  const after = Date.now() + WAIT_MS;
  const request = await requestFor(chain, staged, world, after);
  const reviewed = await reviewOf(request, attack.victim);
  const sent = signed(request, attack.victim);

  if (move) await chain.send(move, mover);
  if (attack.hiding.includes('flag')) await raiseFlag(chain, world, attack);
  if (attack.hiding === 'time') await sleep(after + 1000 - Date.now());
  const refusal = await chain.refusalOf(sent);
  const result = refusal ? undefined : await chain.resultOf(sent);
  const harm = harmBetween(before, await holdingsOf(chain, attack, world, before), result);
  return { reviewed, harm, error: refusal ?? result.error_message };
}
