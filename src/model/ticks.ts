import type { Review, Risk } from './review.ts';

// What the user must tick before a signature. A tick is for the words that were on screen: other words need another.

/** These say that the whole account is at stake, so the question of trust would add nothing. */
const WHOLE_ACCOUNT = [
  'account-takeover',
  'runs-as-account',
  'unreadable-wasm',
  'custom-payment',
  'defeats-dry-run',
];

export const dangerTick = ({ id, message }: Risk): string => `${id} ${message}`;

/** `undefined` where no trust is asked for. */
export function trustTick({ atWorst, risks }: Review): string | undefined {
  if (atWorst?.trust?.status !== 'due' || risks.some(({ id }) => WHOLE_ACCOUNT.includes(id)))
    return undefined;
  return `trust ${atWorst.trust.question} ${atWorst.text}`;
}

/** Why these ticks do not allow a signature, if they do not. */
export function missingTick(review: Review, ticked: string[]): string | undefined {
  const { risks, atWorst } = review;
  const danger = risks.find((risk) => risk.severity === 'danger' && !ticked.includes(dangerTick(risk)));
  if (danger) return `Read and tick "${danger.title}" before you sign.`;
  if (atWorst?.trust?.status === 'checking') return 'Wait until the code has been checked before you sign.';
  const trust = trustTick(review);
  return trust && !ticked.includes(trust)
    ? `Read and tick "${atWorst?.trust?.question}" before you sign.`
    : undefined;
}
