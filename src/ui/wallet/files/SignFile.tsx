import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { OpenFile } from '../../../messages/files.ts';
import type { UnlockedWallet } from '../../../model/wallet.ts';
import { shorten } from '../../../text/shorten.ts';
import { Identifier } from '../../shared/Identifier.tsx';
import { OutsideText } from '../../shared/OutsideText.tsx';
import { saveFile } from '../../shared/save-file.ts';
import { insist } from '../../shared/worker.ts';
import { Form } from '../parts/Form.tsx';
import { Choices } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import { AddCopy } from './AddCopy.tsx';
import { askToSign } from './ask-to-sign.ts';
import { Signatures } from './Signatures.tsx';

const hasSigned = ({ signers }: OpenFile, key: string): boolean =>
  signers.some(({ publicKey, standing }) => publicKey === key && standing === 'valid');

/** Gives the name of the file. */
function save({ hash, text, signers }: OpenFile): string {
  const name = `transaction-${hash.slice(0, 8)}-signed-${signers.filter(({ standing }) => standing === 'valid').length}.json`;
  saveFile(name, text);
  return name;
}

function Opened({
  first,
  wallet,
  onBack,
}: {
  first: OpenFile;
  wallet: UnlockedWallet;
  onBack: () => void;
}): ReactElement {
  const [file, setFile] = useState(first);
  const [chosen, setChosen] = useState(wallet.activeKey);
  const [news, setNews] = useState('');
  // A copy may be merged while the window waits for the user.
  const latest = useRef(first);
  const leaving = useRef(new AbortController());
  useEffect(() => () => leaving.current.abort(), []);

  async function merge(
    others: string[],
    approval?: { signer: string; signature: string },
  ): Promise<OpenFile> {
    const merged = await insist('file.merge', { copies: [latest.current.text, ...others], approval });
    // The text no longer holds a signature that was cut, and the user must go on being told.
    const isLost = ({ publicKey }: OpenFile['signers'][number]): boolean =>
      !merged.signers.some((signer) => signer.publicKey === publicKey);
    latest.current = { ...merged, signers: [...merged.signers, ...latest.current.signers.filter(isLost)] };
    setFile(latest.current);
    return latest.current;
  }

  const unsigned = wallet.accounts.filter(({ publicKey }) => !hasSigned(file, publicKey));
  const signer = (unsigned.find(({ publicKey }) => publicKey === chosen) ?? unsigned[0])?.publicKey;
  async function sign(key: string): Promise<void> {
    setNews('Read it and answer in the signing window.');
    const signed = await askToSign(file.text, key, leaving.current.signal).finally(() => setNews(''));
    if (!signed) return setNews('It was not signed.');
    const name = save(await merge([], { signer: key, signature: key.slice(0, 2) + signed.signature }));
    setNews(`Signed, and saved as ${name}. Nothing has been sent to the network.`);
  }

  return (
    <Page title="Sign or merge" back={onBack}>
      <div className="card item">
        <span className="item-text">
          <strong>
            <OutsideText text={file.headline} />
          </strong>
          <span className="hint">
            Hash <Identifier value={file.hash} what="hash" />
          </span>
        </span>
      </div>
      <Signatures file={file} wallet={wallet} />
      <p role="status">{news}</p>
      {signer && (
        <Form action="Review and sign" onSubmit={() => sign(signer)}>
          <Choices
            legend="Sign with"
            options={unsigned.map(({ publicKey, name }) => ({
              value: publicKey,
              title: name,
              hint: shorten(publicKey),
            }))}
            chosen={signer}
            onChange={setChosen}
          />
        </Form>
      )}
      <button type="button" className="button" onClick={() => setNews(`Saved as ${save(file)}.`)}>
        Save the file
      </button>
      <AddCopy
        fileLabel="Merge a copy that someone else signed"
        action="Merge"
        onText={(text) => merge([text]).then(() => setNews('Merged. Save the file to keep it.'))}
      />
    </Page>
  );
}

export function SignFile({ wallet }: { wallet: UnlockedWallet }): ReactElement {
  const [file, setFile] = useState<OpenFile>();
  if (file) return <Opened first={file} wallet={wallet} onBack={() => setFile(undefined)} />;
  return (
    <Page
      title="Sign a file"
      back="home"
      lead="For a transaction that someone sent you, or that casper-client made. You read it on the signing screen, and get the file back with your signature."
    >
      <AddCopy
        fileLabel="Transaction file"
        action="Open"
        onText={(text) => insist('file.merge', { copies: [text] }).then(setFile)}
      />
    </Page>
  );
}
