import { type ReactElement, useState } from 'react';
import type { DecryptScreen as Screen, ShownRequest } from '../../model/approval.ts';
import { visibleProse } from '../../text/visible.ts';
import { AccountCard } from '../shared/AccountLabel.tsx';
import { insist } from '../shared/worker.ts';
import { Frame } from './Frame.tsx';
import { Risks } from './Risks.tsx';
import { RowList } from './Rows.tsx';

export function DecryptScreen({ request, screen }: { request: ShownRequest; screen: Screen }): ReactElement {
  const { id } = request;
  const [text, setText] = useState<string>();
  const confirmation =
    text === undefined
      ? { label: 'Reveal', run: () => insist('approval.reveal', { id }).then(setText) }
      : { label: 'Send to site', run: () => insist('approval.sendDecrypted', { id }) };
  return (
    <Frame request={request} headline="Decrypt a message for this site" confirmation={confirmation}>
      <p role="status">
        {text === undefined
          ? 'Reveal shows the message to you alone. You then choose whether the site gets it.'
          : 'Only you have seen this. The message may have been meant for another site: send it only if this one should read it.'}
      </p>
      <Risks risks={screen.risks} />
      {text !== undefined && (
        <RowList
          title="Decrypted"
          rows={[{ label: 'Message', value: visibleProse(text), display: 'prose', section: 'call' }]}
        />
      )}
      <div className="section">
        <h2 className="eyebrow">Encrypted for</h2>
        <AccountCard account={screen.account} />
      </div>
    </Frame>
  );
}
