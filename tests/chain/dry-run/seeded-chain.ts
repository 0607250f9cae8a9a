// What a scenario runs on: the real node in dry-run.test.ts, and the engine alone in the replay of `npm test`.
import assert from 'node:assert/strict';
import { hashHex } from '../../support/requests.ts';
import { cspr, knownAccount } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';

/** Mainnet allows any commission, which would leave that rule untried. */
export const CORE = { minimum_delegation_rate: 3 };

const hexOf = (text) => Buffer.from(text).toString('hex');

/** `send` gives the node's result with the dry run's `outcome` beside it. */
export class SeededChain extends Chain {
  #accounts = 0;
  #draws = 0;

  /** Its keys and its choices follow from the name of the `scenario`. */
  constructor(url, name, scenario) {
    super(url, name);
    this.scenario = scenario;
  }

  hex(bytes = 32) {
    return hashHex(hexOf(`${this.scenario} ${this.#draws++}`)).slice(0, bytes * 2);
  }

  below(limit) {
    return Number.parseInt(this.hex(6), 16) % limit;
  }

  pick(...choices) {
    return choices[this.below(choices.length)];
  }

  newAccount() {
    return knownAccount(`${this.scenario} ${this.#accounts++}`);
  }

  async fundedAccount(motes = cspr(100_000)) {
    const account = this.newAccount();
    await this.fund(account, motes);
    return account;
  }

  /** The changes of a request that must succeed. */
  async changes(request, ...signers) {
    return (await this.run(request, ...signers)).outcome.changes;
  }

  /** The outcome of a request for which the docs list a cause of being unknown. */
  async unknown(reason, request, ...signers) {
    this.expectsUnknown = true;
    const { outcome } = await this.send(request, ...signers);
    this.expectsUnknown = false;
    assert.equal(outcome.status, 'unknown');
    assert.match(outcome.reason, reason);
    return outcome;
  }

  /** The outcome of a request that must fail with such an error. */
  async fails(error, request, ...signers) {
    const result = await this.send(request, ...signers);
    assert.match(result.error_message ?? 'success', error);
    return result.outcome;
  }
}
