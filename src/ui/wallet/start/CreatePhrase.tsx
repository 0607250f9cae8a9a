import { type ReactElement, useState } from 'react';
import { TextField } from '../../shared/TextField.tsx';
import { callWorker } from '../../shared/worker.ts';
import { Form } from '../parts/Form.tsx';
import { Page } from '../parts/Page.tsx';
import { PhraseWarning, PhraseWords } from '../parts/Phrase.tsx';
import type { SecretStepProps } from './secret-step.ts';

/** One word from each third of the 24, counted from 1. */
const placesToCheck = (): number[] => [1, 9, 17].map((first) => first + Math.floor(Math.random() * 8));

interface CheckProps {
  phrase: string;
  onBack: () => void;
  onPassed: () => Promise<void>;
}

function BackupCheck({ phrase, onBack, onPassed }: CheckProps): ReactElement {
  const [places] = useState(placesToCheck);
  const [answers, setAnswers] = useState<Record<number, string>>({});
  async function check(): Promise<void> {
    const wrong = places.find(
      (place) => answers[place]?.trim().toLowerCase() !== phrase.split(' ')[place - 1],
    );
    if (wrong) throw new Error(`Word ${wrong} does not match. Go back to see the phrase again.`);
    await onPassed();
  }
  return (
    <Page title="Check your copy" back={onBack} lead="Enter these three words from what you wrote down.">
      <Form action="Continue" onSubmit={check}>
        {places.map((place) => (
          <TextField
            key={place}
            label={`Word ${place}`}
            required
            autoCapitalize="off"
            value={answers[place] ?? ''}
            onChange={(answer) => setAnswers({ ...answers, [place]: answer })}
          />
        ))}
      </Form>
    </Page>
  );
}

export function CreatePhrase({ back, onSecret }: SecretStepProps): ReactElement {
  const [phrase, setPhrase] = useState<string>();
  const [checking, setChecking] = useState(false);
  if (!phrase) {
    return (
      <Page
        title="Create a recovery phrase"
        back={back}
        lead="Your accounts come from 24 words. They bring the accounts back if this browser or its password is lost. Have a pen and paper ready."
      >
        <PhraseWarning />
        <Form
          action="Show the words"
          onSubmit={() => callWorker('wallet.generatePhrase', {}).then(setPhrase)}
        />
      </Page>
    );
  }
  if (checking) {
    return (
      <BackupCheck
        phrase={phrase}
        onBack={() => setChecking(false)}
        onPassed={() => onSecret({ kind: 'phrase', phrase })}
      />
    );
  }
  return (
    <Page
      title="Write these words down"
      back={back}
      lead="Keep their order. The next step asks for three of them."
    >
      <PhraseWords phrase={phrase} />
      <button type="button" className="button primary" onClick={() => setChecking(true)}>
        I have written them down
      </button>
    </Page>
  );
}
