import type { ReactElement } from 'react';
import { isOwnOrigin, type ShownRequest } from '../../model/approval.ts';
import type { Review } from '../../model/review.ts';
import { hostOf } from '../shared/host-of.ts';
import { Icon } from '../shared/Icon.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';

export function Asker({
  request,
  network,
}: {
  request: ShownRequest;
  network?: Review['network'];
}): ReactElement {
  return (
    <div className="asker">
      <Icon name={isOwnOrigin(request.origin) ? 'file' : 'globe'} />
      <p className="asker-name">
        <span className="for-screen-readers">Request from </span>
        <strong>{hostOf(request.origin)}</strong>
        {request.topOrigin && (
          <span className="hint">
            {' '}
            in a frame on <b>{hostOf(request.topOrigin)}</b>
          </span>
        )}
        {request.isPrivate && <span className="hint"> in a private window</span>}
      </p>
      {network && (
        <span className="badge">
          <span className="for-screen-readers">Network: </span>
          <OutsideText text={network.label} />
        </span>
      )}
    </div>
  );
}
