import { type ReactElement, useEffect, useState } from 'react';
import type { OpenFile } from '../../../messages/files.ts';
import type { FileStanding } from '../../../model/permissions.ts';
import { errorMessage } from '../../../text/error-message.ts';
import { OutsideText } from '../../shared/OutsideText.tsx';
import { useNow } from '../../shared/use-now.ts';
import { insist } from '../../shared/worker.ts';
import { Outcome } from '../history/Outcome.tsx';
import { Form } from '../parts/Form.tsx';

const FOLLOW_MS = 2000;

/** Why the file cannot be sent as it is. */
function obstacle({ signers }: OpenFile, { weight, source }: FileStanding): string | undefined {
  if (!weight) return `It cannot be sent: ${source} does not know the paying account.`;
  if (weight.gathered < weight.needed)
    return `Its signatures weigh ${weight.gathered}, and the paying account needs ${weight.needed} before it can be sent.`;
  return signers.some(({ standing }) => standing === 'invalid')
    ? 'It cannot be sent while a signature does not verify.'
    : undefined;
}

/** Offers to send a file whose signatures weigh enough, and follows it until it has run. */
export function SendFile({ file }: { file: OpenFile }): ReactElement | null {
  const { text, expiresAt } = file;
  const isSigned = file.signers.some(({ standing }) => standing === 'valid');
  const [standing, setStanding] = useState<FileStanding>();
  const [problem, setProblem] = useState<{ message: string }>();
  const [round, setRound] = useState(0);
  const now = useNow();
  const askAgain = (): void => setRound((count) => count + 1);

  useEffect(() => {
    if (!isSigned) return;
    let isCurrent = true;
    insist('file.standing', { text }).then(
      (answer) => {
        if (!isCurrent) return;
        setStanding(answer);
        setProblem(undefined);
      },
      (error: unknown) => isCurrent && setProblem({ message: errorMessage(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [text, isSigned, round]);
  const isWaiting = standing?.ending.status === 'pending' && now <= expiresAt;
  // Each question waits for the answer to the last, or a slow node's would all be dropped.
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setTimeout(askAgain, FOLLOW_MS);
    return () => clearTimeout(timer);
  }, [isWaiting, standing, problem]);

  async function send(known: FileStanding): Promise<void> {
    const delivery = await insist('file.send', { text });
    if (delivery.status === 'accepted') return setStanding({ ...known, ending: { status: 'pending' } });
    if (delivery.status === 'refused') throw new Error(delivery.reason);
    throw new Error(`${delivery.reason} It may have arrived or not. Sending it again cannot run it twice.`);
  }

  const trouble = problem && (
    <p className="hint">
      <OutsideText text={`The network could not be asked about it. ${problem.message}`} />{' '}
      <button type="button" className="link-button" onClick={askAgain}>
        Ask again
      </button>
    </p>
  );
  if (!standing) return trouble || null;
  const { ending, source, network } = standing;
  if (ending.status !== 'not-seen') {
    return (
      <div role="status">
        <Outcome asked={{ status: 'found', value: ending, source }} expiresAt={expiresAt} />
        {trouble}
      </div>
    );
  }
  if (now > expiresAt) return null;
  const reason = obstacle(file, standing);
  if (reason) return trouble || <p className="hint">{reason}</p>;
  return (
    <Form action="Send" onSubmit={() => send(standing)}>
      <p className="hint">
        Its signatures weigh enough. Sending it to {source} runs it on {network}, and cannot be undone.
      </p>
    </Form>
  );
}
