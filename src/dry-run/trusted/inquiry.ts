import type { Transaction } from '../../casper/transaction.ts';
import type { Question } from '../../model/questions.ts';
import { DryRun, type DryRunOptions, type Shared, type Step } from './dry-run.ts';

export interface InquiryOptions extends Pick<DryRunOptions, 'nodeUrl' | 'kept'> {
  /** A node of another chain gives no answers. */
  chainName: string;
}

const NOBODY = '0'.repeat(64);

/** Stands in for a transaction, so that the first contract is fetched early. It is never run. */
function callOfFirst([first]: Question[], chainName: string): Transaction {
  const hash = first?.contract ?? NOBODY;
  return {
    format: 'TransactionV1',
    hash: NOBODY,
    payer: { accountHash: NOBODY },
    chainName,
    timestamp: 0,
    ttl: 0,
    session: {
      target: {
        kind: 'stored',
        contract: { kind: 'package-hash', hash, version: null, protocolMajor: null },
      },
      entryPoint: { kind: 'custom', name: '' },
      args: [],
    },
    pricing: { kind: 'limited', amount: 0, gasPriceTolerance: 1, standardPayment: true },
    dependencies: [],
    approvals: [],
    unsignedSize: 0,
  };
}

/** A run that only asks getters. It has a dry run's steps, sandbox and caps. */
export class Inquiry extends DryRun {
  readonly #questions: Question[];

  constructor(shared: Shared, questions: Question[], { chainName, ...options }: InquiryOptions) {
    super(shared, callOfFirst(questions, chainName), options);
    this.#questions = questions;
  }

  override async start(): Promise<Step> {
    const step = await super.start();
    if (!('send' in step) || step.send.type !== 'job') return step;
    return { send: { ...step.send, job: { ...step.send.job, questions: this.#questions } } };
  }
}
