import { casperlabsHelper, dispatchSignerEvent } from './signer-api.ts';
import { listenToBridge } from './transport.ts';
import { CasperWalletProvider, dispatchWalletEvent, eventTypes } from './wallet-api.ts';

// Left writable, so that another wallet can still load.
window.casperlabsHelper = casperlabsHelper;
window.CasperWalletProvider = CasperWalletProvider;
window.CasperWalletEventTypes = eventTypes;

listenToBridge((event) => {
  dispatchSignerEvent(event);
  dispatchWalletEvent(event);
});
