import { expect, test } from 'vitest';
import { protocolOf } from '../../src/model/protocol.ts';

const rulesIn = (version) =>
  Object.entries(protocolOf(version)).flatMap(([rule, holds]) => (holds === true ? rule : []));

test.each([
  ['1.5.8', '2.0.3', []],
  ['2.0.3', '2.0.4', ['fixesTransferFee']],
  ['2.0.10', '2.1.0', ['keepsBidLimits']],
  ['2.1.1', '2.1.2', ['limitsWholeStake', 'refusesExcessWithdrawal']],
  ['2.1.2', '2.2.0', ['hasRewardsKey']],
  ['2.2.0', '2.2.2', ['mayHaveUntestedFixes']],
  ['2.2.2', '2.2.3', ['isNewerThanChecked']],
  ['2.2.2', '2.10.0', ['isNewerThanChecked']],
  ['2.2.2', 'soon', ['isNewerThanChecked']],
])('from %s to %s come %j', (older, newer, added) => {
  expect(rulesIn(newer)).toEqual([...rulesIn(older), ...added]);
});
