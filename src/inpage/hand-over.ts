import type { CasperWallet, CasperWalletOptions } from './types.ts';
import { createWallet } from './wallet-api.ts';

// A page may have taken Plainsign's provider before another wallet arrives. All of the page must then talk to one of
// them: to Plainsign if it has an account or a prompt from it, and otherwise to the other, through what it already took.

type Provider = (options?: CasperWalletOptions) => CasperWallet;
type Methods = Record<string, (...args: unknown[]) => Promise<unknown>>;

/** The methods that open no window. */
const QUIET = /^(is|get|encrypt|disconnect)/;
/** Those of them whose answer says that the page has an account here. */
const TELLS_ACCOUNT = /^(isConnected|getActive)/;

let other: Provider | undefined;
let hasEngaged = false;
let timesCalled = 0;
/** What was taken for another wallet may call Plainsign's provider after all. */
let isForwarding = false;

export function isEngaged(): boolean {
  return hasEngaged;
}

export function handOverTo(provider: Provider): void {
  other = provider;
}

/** Whether it is only a page's wrapper around Plainsign's provider. */
export function leadsBackHere(provider: unknown): boolean {
  const before = timesCalled;
  try {
    (provider as Provider)();
  } catch {
    // It is no provider at all.
  }
  return timesCalled > before;
}

// A function declaration, because some dApps call it with `new`.
export function CasperWalletProvider(options?: CasperWalletOptions): CasperWallet {
  timesCalled++;
  const methods = createWallet(options) as unknown as Methods;

  async function forward(to: Provider, name: string, args: unknown[]): Promise<unknown> {
    isForwarding = true;
    try {
      const method = (to(options) as unknown as Methods)[name];
      if (method) return method(...args);
      throw new Error(`Another wallet answers this page, and it has no ${name}.`);
    } finally {
      isForwarding = false;
    }
  }

  for (const [name, own] of Object.entries(methods)) {
    methods[name] = async (...args) => {
      if (other) return isForwarding ? own(...args) : forward(other, name, args);
      hasEngaged ||= !QUIET.test(name);
      const answer = own(...args);
      const value = await answer.catch(() => undefined);
      // The other wallet may have come while the worker was answering.
      if (other) return forward(other, name, args);
      hasEngaged ||= TELLS_ACCOUNT.test(name) && Boolean(value);
      return answer;
    };
  }
  return methods as unknown as CasperWallet;
}
