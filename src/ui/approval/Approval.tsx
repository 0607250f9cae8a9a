import { Component, type ReactElement } from 'react';
import type { ShownRequest } from '../../model/approval.ts';
import { errorMessage } from '../../text/error-message.ts';
import { ConnectScreen, SwitchScreen } from './AccountScreens.tsx';
import { DecryptScreen } from './DecryptScreen.tsx';
import { SignScreen } from './SignScreen.tsx';
import { FailedScreen, WalletScreen } from './WaitingScreens.tsx';
import { WithdrawnScreen } from './WithdrawnScreen.tsx';

interface Props {
  request: ShownRequest;
}

function CurrentScreen({ request }: Props): ReactElement {
  const { screen } = request;
  switch (screen.kind) {
    case 'sign':
      return <SignScreen request={request} screen={screen} />;
    case 'connect':
      return <ConnectScreen request={request} screen={screen} />;
    case 'switch':
      return <SwitchScreen request={request} screen={screen} />;
    case 'decrypt':
      return <DecryptScreen request={request} screen={screen} />;
    case 'wallet':
      return <WalletScreen request={request} wallet={screen.wallet} />;
    case 'withdrawn':
      return <WithdrawnScreen request={request} reason={screen.reason} />;
    case 'failed':
      return <FailedScreen request={request} reason={screen.reason} />;
  }
}

/** If drawing fails, nothing can be approved and Cancel still works. */
export class Approval extends Component<Props, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: errorMessage(error) };
  }

  override render(): ReactElement {
    const { request } = this.props;
    const { failure } = this.state;
    return failure === undefined ? (
      <CurrentScreen request={request} />
    ) : (
      <FailedScreen request={request} reason={failure} />
    );
  }
}
