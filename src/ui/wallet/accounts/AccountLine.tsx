import type { ReactElement } from 'react';
import type { Fact } from '../../../model/facts.ts';
import { shorten } from '../../../text/shorten.ts';
import { Avatar } from '../../shared/Avatar.tsx';
import { Balance } from './Balance.tsx';

interface Props {
  publicKey: string;
  name: string;
  /** A few words after the key. */
  note?: string;
  motes?: Fact<string>;
}

/** An account in a list, with its balance where that is known. */
export function AccountLine({ publicKey, name, note, motes }: Props): ReactElement {
  return (
    <>
      <Avatar publicKey={publicKey} />
      <span className="item-text">
        <strong>{name}</strong>{' '}
        <span className="hint">
          <span className="mono">{shorten(publicKey)}</span>
          {note && ` · ${note}`}
        </span>{' '}
        <Balance motes={motes} />
      </span>
    </>
  );
}
