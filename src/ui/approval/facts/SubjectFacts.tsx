import type { ReactElement } from 'react';
import type { Facts } from '../../../model/facts.ts';
import type { Subject } from '../../../model/review.ts';

export default function SubjectFacts({
  subject,
  facts,
}: {
  subject: Subject;
  facts: Facts;
}): ReactElement | null {
  const fact = subject.kind === 'account' ? facts.accounts[subject.accountHash] : undefined;
  return fact?.status === 'found' ? (
    <dd className="hint">{`${fact.value.name} (${fact.value.domain})`}</dd>
  ) : null;
}
