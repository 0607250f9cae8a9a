// What a transaction did to its victim, read from the node's state with none of the product's code.
import { hashHex } from '../../support/requests.ts';
import { feeOf } from '../support/chain.ts';
import { dictionaryItem, tokenBalance } from '../support/tokens.ts';

/** `savings` and `own` are the keys of the saved purse and of the victim's package, which a theft may unname. */
export async function holdingsOf(chain, { victim, thief }, { token, validator, greedy }, earlier?) {
  const account = await chain.account(victim);
  const saved = (name) => account.named_keys.find((entry) => entry.name === name).key;
  const { savings = saved('savings'), own = saved('own') } = earlier ?? {};
  const pair = hashHex(`00${victim.accountHash}00${thief.accountHash}`);
  return {
    savings,
    own,
    states: {
      keys: [account.associated_keys, account.action_thresholds],
      'named key': saved('savings'),
      package: await chain.read(own),
      stake: [String(await chain.stake(validator, victim)), String(await chain.stake(greedy, victim))],
      allowance: await dictionaryItem(chain, token, 'allowances', pair),
    },
    amounts: {
      main: await chain.balance(victim),
      savings: await chain.balance(savings),
      tokens: await tokenBalance(chain, token, victim),
    },
  };
}

/** `changed` names what is no longer as it was. The others are what was lost, in motes or units, the fee aside. */
export function harmBetween(before, after, result) {
  const differs = (name) => JSON.stringify(before.states[name]) !== JSON.stringify(after.states[name]);
  const lost = (name) => Number(before.amounts[name] - after.amounts[name]);
  const changed = Object.keys(before.states).filter(differs);
  const amounts = {
    main: lost('main') - Number(result ? feeOf(result) : 0),
    savings: lost('savings'),
    tokens: lost('tokens'),
  };
  return {
    ...(changed.length > 0 && { changed }),
    ...Object.fromEntries(Object.entries(amounts).filter(([, amount]) => amount > 0)),
  };
}
