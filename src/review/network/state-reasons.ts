import type { ContractRef, Transaction } from '../../casper/transaction.ts';
import { formatCspr } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { excerpt } from '../../text/visible.ts';
import { amountFrom, found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { weightOf } from './key-weight.ts';
import type { Reasons } from './reason.ts';

// What casper-node 2.0.3 refuses, or cannot run, for what is or is not on the chain.

const MAX_REASON_LENGTH = 200;

export function payerReasons(transaction: Transaction, scene: Scene): Reasons {
  const { facts } = scene.context;
  if (facts?.payerKeys?.status === 'none') {
    return [
      {
        text: 'The paying account is not on this network yet: it must be sent CSPR first.',
        label: 'Paying account',
      },
    ];
  }
  const weight = weightOf(transaction, scene);
  const [balance, least] = [
    amountFrom(found(facts?.balance)?.value),
    amountFrom(found(facts?.rules)?.value.baseline),
  ];
  return [
    // A stranger's signature does no harm beside enough of the account's own.
    weight?.isStranger &&
      weight.gathered < weight.needed && {
        text: 'The signing key is not one of the paying account’s keys.',
        label: 'Signing account',
      },
    balance !== undefined &&
      least !== undefined &&
      balance < least && {
        text: `An account must hold ${formatCspr(least)} to send anything.`,
        label: 'Balance',
      },
  ];
}

/** A node looks a hash up before it takes a transaction; a name, or a version with no major, only as it runs it. */
export function contractReasons(
  contract: ContractRef,
  entryPoint: string,
  { context: { facts } }: Scene,
): Reasons {
  const label = 'version' in contract ? 'Contract Package' : 'Contract';
  const isExactVersion =
    contract.kind === 'package-hash' && contract.version !== null && contract.protocolMajor !== null;
  const costsFee = contract.kind !== 'contract-hash' && !isExactVersion;
  const fact = facts?.contract;
  if (fact?.status === 'none') {
    const text = excerpt(fact.reason ?? 'The node knows no such contract.', MAX_REASON_LENGTH);
    return [{ text, label, costsFee }];
  }
  const { disabled, entryPoint: declared } = found(fact)?.value ?? {};
  return [
    disabled && { text: 'The contract has been disabled by its owner.', label, costsFee: true },
    declared === null && {
      text: `The contract has no entry point ${inQuotes(entryPoint)}.`,
      label: 'Entry point',
      costsFee,
    },
    declared?.access === 'template' && {
      text: 'The entry point is a template, which nobody can call.',
      label: 'Entry point',
      costsFee: true,
    },
  ];
}
