import { casperlabsHelper, dispatchSignerEvent } from './signer-api.ts';
import { listenToBridge } from './transport.ts';
import { offerWalletApi, speakIfHolder } from './wallet-globals.ts';

// Left writable, so that another wallet can still load.
window.casperlabsHelper = casperlabsHelper;
offerWalletApi();

listenToBridge((event) => {
  if (window.casperlabsHelper === casperlabsHelper) dispatchSignerEvent(event);
  speakIfHolder(event);
});
