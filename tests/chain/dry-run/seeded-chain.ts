// What a scenario runs on: the real node in dry-run.test.ts, and the engine alone in the replay of `npm test`.
import { expect } from 'vitest';
import { hashHex } from '../../support/requests.ts';
import { cspr, knownAccount } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';

const hexOf = (text) => Buffer.from(text).toString('hex');

/** `send` gives the node's result with the dry run's `outcome` beside it. */
export class SeededChain extends Chain {
  #accounts = 0;
  #draws = 0;

  /** Choices follow from the `scenario`. Keys also follow from the `salt`, so that a network can be used again. */
  constructor(url, name, scenario, salt) {
    super(url, name);
    this.scenario = scenario;
    this.salt = salt;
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
    return knownAccount(`${this.salt} ${this.scenario} ${this.#accounts++}`);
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
    expect(outcome.reason).toMatch(reason);
    return outcome;
  }

  /** The outcome of a request that must fail with such an error. */
  async fails(error, request, ...signers) {
    const result = await this.send(request, ...signers);
    expect(result.error_message ?? 'success').toMatch(error);
    return result.outcome;
  }
}
