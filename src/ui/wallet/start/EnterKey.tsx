import { type ReactElement, useState } from 'react';
import type { KeyCandidate } from '../../../model/wallet.ts';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';
import { callWorker } from '../../shared/worker.ts';
import { Form } from '../parts/Form.tsx';
import { Choices, FileField, SecretArea } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import { readFile } from '../read-file.ts';
import { CURVE_NAMES } from '../words.ts';
import type { SecretStepProps } from './secret-step.ts';

interface ReadKey {
  text: string;
  candidates: KeyCandidate[];
}

function ChooseKey({
  back,
  onRead,
}: {
  back: SecretStepProps['back'];
  onRead: (key: ReadKey) => void;
}): ReactElement {
  const [pasted, setPasted] = useState('');
  const { run, error } = useAction();
  const read = async (text: string): Promise<void> =>
    onRead({ text, candidates: await callWorker('wallet.previewKey', { text }) });
  return (
    <Page
      title="Import a key"
      back={back}
      lead="An Ed25519 or secp256k1 secret key, such as secret_key.pem. It does not leave this browser."
    >
      <FileField label="Key file" onChange={(file) => file && run(() => readFile(file).then(read))} />
      <ErrorNotice message={error} />
      <Form action="Continue" onSubmit={() => read(pasted)}>
        <SecretArea label="Or paste it as PEM, hex or base64" value={pasted} onChange={setPasted} />
      </Form>
    </Page>
  );
}

interface ConfirmProps extends ReadKey, Pick<SecretStepProps, 'onSecret'> {
  onBack: () => void;
}

function ConfirmKey({ text, candidates, onBack, onSecret }: ConfirmProps): ReactElement {
  const isAmbiguous = candidates.length > 1;
  const [curve, setCurve] = useState(isAmbiguous ? undefined : candidates[0]?.curve);
  return (
    <Page
      title={isAmbiguous ? 'Which account is yours?' : 'Import this account?'}
      back={onBack}
      lead={
        isAmbiguous
          ? 'This key does not say its curve, and each curve gives a different account. Choose the public key that you know.'
          : 'No recovery phrase covers an imported key, so keep your copy of it.'
      }
    >
      <Form action="Import" onSubmit={() => onSecret({ kind: 'key', text, curve })}>
        <Choices
          legend="Public key"
          chosen={curve}
          onChange={setCurve}
          options={candidates.map((candidate) => ({
            value: candidate.curve,
            title: CURVE_NAMES[candidate.curve],
            hint: <span className="mono">{candidate.publicKey}</span>,
          }))}
        />
      </Form>
    </Page>
  );
}

export function EnterKey({ back, onSecret }: SecretStepProps): ReactElement {
  const [key, setKey] = useState<ReadKey>();
  return key ? (
    <ConfirmKey {...key} onBack={() => setKey(undefined)} onSecret={onSecret} />
  ) : (
    <ChooseKey back={back} onRead={setKey} />
  );
}
