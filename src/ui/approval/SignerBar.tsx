import type { ReactElement } from 'react';
import type { Risk } from '../../model/review.ts';
import { Avatar } from '../shared/Avatar.tsx';
import { Identifier } from '../shared/Identifier.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import type { Arrangement } from './arrange.ts';

type Props = Pick<Arrangement, 'signer' | 'fee' | 'payer'> & {
  risks: Risk[];
  /** A dry run expects some of the fee back. */
  isFeeCeiling: boolean;
};

/** Which account, and at what fee: always in view, with the buttons. */
export function SignerBar({ signer, fee, payer, risks, isFeeCeiling }: Props): ReactElement {
  const tone = risks.find(({ id }) => fee?.risks?.includes(id))?.severity ?? '';
  return (
    <div className="signer-bar">
      {signer && (
        <p className="signer">
          <Avatar publicKey={signer.value} />
          <span className="for-screen-readers">Signing account:</span>
          <strong>{signer.ownName}</strong> <Identifier value={signer.value} what="Signing account" quiet />
        </p>
      )}
      {fee && (
        <p className={`fee ${tone}`}>
          <span className="hint">
            {payer ? 'Payer’s fee' : 'Fee'}
            {isFeeCeiling && ' at most'}
          </span>{' '}
          <strong>
            <OutsideText text={fee.value} />
          </strong>
        </p>
      )}
    </div>
  );
}
