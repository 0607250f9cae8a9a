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
import { Expiry } from './Expiry.tsx';
import { type Merge, mergeNews, mergingInTurn } from './merging.ts';
import { SendFile } from './SendFile.tsx';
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
  const [inTurn] = useState(() => mergingInTurn(first));
  const leaving = useRef(new AbortController());
  useEffect(() => () => leaving.current.abort(), []);

  async function merge(others: string[], approval?: { signer: string; signature: string }): Promise<Merge> {
    const merged = await inTurn((text) => insist('file.merge', { copies: [text, ...others], approval }));
    setFile(merged.file);
    return merged;
  }

  const unsigned = wallet.accounts.filter(({ publicKey }) => !hasSigned(file, publicKey));
  const signer = (unsigned.find(({ publicKey }) => publicKey === chosen) ?? unsigned[0])?.publicKey;
  async function sign(key: string): Promise<void> {
    setNews('Read it and answer in the signing window.');
    const signed = await askToSign(file.text, key, leaving.current.signal).finally(() => setNews(''));
    if (!signed) return setNews('It was not signed.');
    const merged = await merge([], { signer: key, signature: key.slice(0, 2) + signed.signature });
    const name = save(merged.file);
    setNews(`Signed, and saved as ${name}. Signing sends nothing to the network.`);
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
      <Expiry expiresAt={file.expiresAt} />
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
      {/* It appears when the node answers, so it lies below the buttons that the user may be about to press. */}
      <SendFile file={file} />
      <AddCopy
        fileLabel="Merge a copy that someone else signed"
        action="Merge"
        onText={(text) => merge([text]).then(mergeNews).then(setNews)}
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
